/* Each display's own windows, bars and fullscreen, and their fate as displays come and go. */
#include "tests/displays/wall.h"

static struct win *open_bar(struct app *app, const char *display, int height)
{
	return WIN_OPEN(app, display, YELLOW, .type = FANLIGHT_TYPE_STATUS_BAR, .display = display,
	                .flags = FANLIGHT_FLAG_NOT_FOCUSABLE, .gravity = FANLIGHT_GRAVITY_TOP,
	                .height = height);
}

TEST(each_display_has_its_own_stack_and_bars)
{
	wall_plug();
	struct app *app = wall_connect();
	open_bar(app, FIRST, 20);
	open_bar(app, SECOND, 50);
	wall_activity(app, "under", BLUE, SECOND, 0);
	struct win *left = wall_activity(app, "left", RED, FIRST, 0);
	struct win *right = wall_activity(app, "right", GREEN, SECOND, 0);
	ASSERT_AREA_ON(FIRST, RED, "0 20 1280 700");
	ASSERT_AREA_ON(SECOND, GREEN, "0 50 800 550");

	ctl_tap(1290, 60);
	ctl_tap(10, 60);
	ASSERT_HEARD(right, "touch_down", "touch_down 0 10 10");
	ASSERT_HEARD(left, "touch_down", "touch_down 0 10 40");
	ASSERT_FIELD(ctl_window("left"), "focused", "true");
	ASSERT_AREA_ON(SECOND, GREEN, "0 50 800 550");
}

TEST(a_fullscreen_activity_hides_the_bar_of_its_own_display_wherever_the_focus_is)
{
	wall_plug();
	struct app *app = wall_connect();
	open_bar(app, FIRST, 20);
	open_bar(app, SECOND, 50);
	wall_activity(app, "film", GREEN, SECOND, FANLIGHT_FLAG_FULLSCREEN);
	wall_activity(app, "notes", RED, FIRST, 0);
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 600");
	ASSERT_AREA_ON(FIRST, YELLOW, "0 0 1280 20");
}

TEST(a_toplevel_goes_fullscreen_on_the_output_that_it_names)
{
	wall_plug();
	struct app *app = wall_connect();
	struct win *film = WIN_OPEN(app, "film", GREEN);
	xdg_toplevel_set_fullscreen(film->toplevel, app_bind(app, &wl_output_interface, 1));
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 600");
	ASSERT_AREA_ON(FIRST, GREEN, "nowhere");
	xdg_toplevel_unset_fullscreen(film->toplevel);
	ASSERT_AREA_ON(SECOND, GREEN, "400 210 400 300");
}

TEST(a_modal_window_and_its_dim_end_at_their_display)
{
	wall_plug();
	struct app *app = wall_connect();
	struct win *right = wall_activity(app, "right", GREEN, SECOND, 0);
	WIN_OPEN(app, "alert", RED, .type = FANLIGHT_TYPE_SYSTEM_DIALOG,
	         .flags = FANLIGHT_FLAG_DIM_BEHIND, .width = 100, .height = 100);
	ASSERT_AREA_ON(SECOND, GREEN, "0 0 800 600");
	ctl_tap(1290, 10);
	ASSERT_HEARD(right, "touch_down", "touch_down 0 10 10");
}

TEST(a_new_toplevel_opens_where_the_user_last_touched_or_typed)
{
	wall_plug();
	struct app *app = wall_connect();
	ctl_tap(1500, 5);
	WIN_OPEN(app, "touched", RED);
	ASSERT_AREA_ON(SECOND, RED, "200 150 400 300");
	wall_activity(app, "editor", BLUE, FIRST, 0);
	ctl_type("a");
	WIN_OPEN(app, "typed", GREEN);
	ASSERT_AREA_ON(FIRST, GREEN, "440 210 400 300");
}

TEST(windows_outlive_their_display_and_all_displays)
{
	wall_plug();
	struct win *win = wall_activity(wall_connect(), "notes", RED, SECOND, 0);
	ctl_down(0, 1300, 10);
	wall_unplug(SECOND);
	ctl_up(0, 10, 10);
	ASSERT_AREA_ON(FIRST, RED, "0 0 1280 720");

	wall_unplug(FIRST);
	ASSERT_FIELD(ctl_window("notes"), "display", "null");
	wall_plug();
	ASSERT_AREA(RED, "0 0 800 600");
	FORGET(win);
	ctl_tap(700, 500);
	ASSERT_HEARD(win, "touch_down removed", "touch_down 0 700 500");
}

TEST(windows_stay_on_their_display_as_it_moves_in_the_layout)
{
	wall_plug();
	ctl_tap(1500, 5);
	WIN_OPEN(wall_connect(), "notes", RED);
	wall_randr("--output " SECOND " --pos -800,100");
	ASSERT_FRAME("notes", "-600 250 400 300");
	ASSERT_AREA_ON(SECOND, RED, "200 150 400 300");
}

TEST(a_display_that_is_unknown_unplugged_or_switched_off_is_refused)
{
	wall_plug();
	wall_plug();
	wall_unplug("HEADLESS-3");
	wall_randr("--output " SECOND " --off");
	struct app *app = wall_connect();
	static const char *const names[] = {"HDMI-A-9", "HEADLESS-3", SECOND};
	for (int i = 0; i < 3; i++) {
		ASSERT_HEARD(wall_activity(app, "lost", RED, names[i], 0), "rejected",
		             "rejected invalid_display unknown");
	}
	ASSERT_STACK("");
}
