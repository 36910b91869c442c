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

	wlr_tablet_finish(&tablet);
	ck_assert_ptr_null(touch_contact(server->policy, TOUCH_POINTER));
	wl_signal_emit_mutable(&pen.events.destroy, &pen);
	stop();
}
