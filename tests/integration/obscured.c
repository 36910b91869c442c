/* Presses that pass through other packages' windows, and windows that hide overlays. */
#include "tests/fixture/scene.h"

#define GHOST (FANLIGHT_FLAG_NOT_TOUCHABLE | FANLIGHT_FLAG_NOT_FOCUSABLE)

static struct win *open_notes(void)
{
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

TEST(an_untouchable_overlay_is_drawn_at_0_8_and_the_window_below_is_told)
{
	struct win *notes = open_notes();
	scene_bubble(GHOST);
	ASSERT_PIXEL(110, 310, 0xcc0033);
	ASSERT_FIELD(ctl_window("bubble"), "alpha", "0.8");
	ctl_tap(110, 310);
	ctl_click(10, 20);
	ASSERT_HEARD(notes, "gesture",
	             "gesture down 0 110 310 1; gesture up 0 110 310 1; "
	             "gesture down -1 10 20 2; gesture up -1 10 20 2");
}

TEST(two_of_them_stop_taps_clicks_and_hover_and_explain_names_the_one_to_blame)
{
	struct win *notes = open_notes();
	scene_bubble(GHOST);
	xdg_toplevel_set_title(scene_bubble(GHOST)->toplevel, "second");
	ctl_tap(110, 310);
	ctl_click(110, 310);
	ASSERT_HEARD(notes, "gesture touch_down press enter", "");

	struct json_object *explained = ctl("{'command':'explain','x':110,'y':310}");
	ASSERT_FIELD(explained, "target", "null");
	ASSERT_FIELD(explained, "dropped/cause", "obscured");
	ASSERT_FIELD(explained, "dropped/blame/title", "second");
	ASSERT_CONTAINS(process_output("fanlightctl explain 110 310"),
	                "\"second\" of " BUBBLE ": it covers another package's window");
}

TEST(a_dropped_touch_is_logged_and_is_an_event_that_names_both_packages)
{
	open_notes();
	scene_bubble(GHOST);
	scene_bubble(GHOST);
	ctl_tap(110, 310);
	struct json_object *event = ctl_event("touch_dropped");
	ASSERT_FIELD(event, "package", BUBBLE);
	ASSERT_FIELD(event, "target", NOTES);
	ASSERT_FIELD(event, "cause", "obscured");
	stream_find(&session_process()->err, "touch for " NOTES " because of a window of " BUBBLE);
}

TEST(a_popup_that_takes_no_input_stops_presses_far_from_its_parents_frame)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	struct win *fake = win_create_popup(bubble, GREEN, 60, 0, 600, 200);
	wl_surface_set_input_region(fake->surface,
	                            wl_compositor_create_region(bubble->app->globals.compositor));
	win_commit(fake);
	ASSERT_PIXEL(500, 400, GREEN);
	ctl_tap(500, 400);
	ASSERT_HEARD(notes, "touch_down", "");
}

TEST(a_window_hides_other_packages_overlays_until_it_goes)
{
	struct win *notes = open_notes(), *bubble = scene_bubble(FANLIGHT_FLAG_NOT_FOCUSABLE);
	FORGET(bubble);
	fanlight_window_v1_set_hide_overlays(notes->params, 1);
	win_commit(notes);
	ASSERT_HEARD(bubble, "visibility", "visibility hide_overlays");
	ASSERT_AREA(RED, "nowhere");
	win_close(notes);
	ASSERT_AREA(RED, "100 300 64 64");
}
