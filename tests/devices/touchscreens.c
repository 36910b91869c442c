/* A touchscreen's own coordinates. They are fractions of its panel. */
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
