/* A touchscreen's own coordinates. They are fractions of its panel. */
#include <wlr/interfaces/wlr_tablet_tool.h>
#include <wlr/interfaces/wlr_touch.h>

#include "compositor/outputs/output.h"
#include "policy/routing/touch.h"
#include "tests/devices/laptop.h"

#define FIRST "HEADLESS-1"
#define SECOND "HEADLESS-2"

static struct server *server;
static struct wlr_touch touch;

static void start(const char *output_name)
{
	static const struct wlr_touch_impl impl = {.name = "panel"};
	server = laptop_start();
	wlr_touch_init(&touch, &impl, impl.name);
	touch.output_name = output_name ? strdup(output_name) : NULL;
	wl_signal_emit(&server->events.new_input, &touch.base);
	laptop_plug(NULL);
}

static void stop(void)
{
	wlr_touch_finish(&touch);
	laptop_stop();
}

/* Takes fractions of the panel, and says where on the screen the finger lands. */
static const char *land(double x, double y)
{
	wl_signal_emit(&touch.events.down, &(struct wlr_touch_down_event){&touch, 0, 0, x, y});
	const struct contact *contact = touch_contact(server->policy, 0);
	const char *place = arena_printf("%g %g", contact->x, contact->y);
	wl_signal_emit(&touch.events.up, &(struct wlr_touch_up_event){&touch, 0, 0});
	return place;
}

TEST(a_touchscreen_lies_on_the_first_display_and_turns_with_it)
{
	start(NULL);
	ck_assert_str_eq(land(0.5, 0.25), "640 180");

	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_transform(&state, WL_OUTPUT_TRANSFORM_180);
	wlr_output_state_set_scale(&state, 2);
	ck_assert(output_configure(output_find(server, FIRST), &state, 0, 0));
	wlr_output_state_finish(&state);
	ck_assert_str_eq(land(0.25, 0.25), "480 270");

	wlr_output_destroy(output_find(server, FIRST)->wlr);
	ck_assert_str_eq(land(0.5, 0.25), "400 150");
	stop();
}

TEST(a_touchscreen_follows_the_output_that_it_names_as_that_comes_and_goes)
{
	start(SECOND);
	ck_assert_str_eq(land(0.5, 0.25), "1680 150");
	wlr_output_destroy(output_find(server, SECOND)->wlr);
	ck_assert_str_eq(land(0.5, 0.25), "640 180");
	stop();
}

static void configure(const char *text)
{
	folder_write("config.ini", text);
	struct config_files files = {1, {{.path = (char *)folder_path("config.ini")}}};
	struct config *config = server->options.config, old = *config;
	char error[CONFIG_ERROR_SIZE];
	ck_assert_msg(config_load(config, &files, NULL, error, sizeof(error)), "%s", error);
	wl_signal_emit_mutable(&server->events.config, &old);
	config_finish(&old);
}

TEST(a_section_gives_a_touchscreen_its_output_and_its_calibration)
{
	start(NULL);
	configure("[touch other]\noutput = " SECOND);
	ck_assert_str_eq(land(0.5, 0.25), "640 180");
	configure("[touch Panel]\noutput = " SECOND "\ncalibration = 0 -1 1  1 0 0");
	ck_assert_str_eq(land(0.5, 0.25), "1880 300");
	configure("");
	ck_assert_str_eq(land(0.5, 0.25), "640 180");
	stop();
}

TEST(two_panels_of_one_name_are_told_apart_by_their_paths)
{
	start(NULL);
	configure("[touch Acme Panel]\noutput = DP-1\ncalibration = 2 0 0 0 2 0\n"
	          "[touch pci-0000:00:14.0-usb-0:2:1.0]\noutput = dp-2");
	const struct wl_array *sections = &server->options.config->touch;
	struct touch_config left =
		config_touch_find(sections, "Acme  Panel ", "pci-0000:00:14.0-usb-0:1:1.0");
	struct touch_config right =
		config_touch_find(sections, "Acme  Panel ", "pci-0000:00:14.0-usb-0:2:1.0");
	ck_assert_str_eq(left.output, "DP-1");
	ck_assert_str_eq(right.output, "DP-2");
	ck_assert(right.calibration.given);
	stop();
}

TEST(a_tablet_turns_with_its_display_and_lets_go_when_it_is_unplugged)
{
	static const struct wlr_tablet_impl impl = {.name = "tablet"};
	start(NULL);
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	wlr_output_state_set_transform(&state, WL_OUTPUT_TRANSFORM_90);
	ck_assert(output_configure(output_find(server, FIRST), &state, 0, 0));
	wlr_output_state_finish(&state);

	struct wlr_tablet tablet;
	struct wlr_tablet_tool pen = {.type = WLR_TABLET_TOOL_TYPE_PEN};
	wl_signal_init(&pen.events.destroy);
	wlr_tablet_init(&tablet, &impl, impl.name);
	wl_signal_emit(&server->events.new_input, &tablet.base);
	wl_signal_emit(&tablet.events.proximity,
	               &(struct wlr_tablet_tool_proximity_event){&tablet, &pen, 0, 0.5, 0.25,
	                                                         WLR_TABLET_TOOL_PROXIMITY_IN});
	wl_signal_emit(&tablet.events.axis, &(struct wlr_tablet_tool_axis_event){
											&tablet, &pen, 0, WLR_TABLET_TOOL_AXIS_X, .x = 0.25});
	wl_signal_emit(&tablet.events.tip, &(struct wlr_tablet_tool_tip_event){
										   &tablet, &pen, .state = WLR_TABLET_TOOL_TIP_DOWN});
	const struct contact *contact = touch_contact(server->policy, TOUCH_POINTER);
	ck_assert_str_eq(arena_printf("%g %g", contact->x, contact->y), "540 320");

	configure("[touch tablet]\noutput = " SECOND "\ncalibration = 0 1 0 1 0 0");
	wl_signal_emit(&tablet.events.axis, &(struct wlr_tablet_tool_axis_event){
											&tablet, &pen, 0, WLR_TABLET_TOOL_AXIS_X, .x = 0.5});
	ck_assert_str_eq(arena_printf("%g %g", contact->x, contact->y), "920 300");

	wlr_tablet_finish(&tablet);
	ck_assert_ptr_null(touch_contact(server->policy, TOUCH_POINTER));
	wl_signal_emit_mutable(&pen.events.destroy, &pen);
	stop();
}
