/* Bars, exclusive zones, and the flags that reach under them, hide them or show the wallpaper. */
#include "tests/fixture/panel.h"
#include "tests/fixture/scene.h"

static struct app *system_app;

static struct win *open_bar(const char *title, uint32_t color, enum fanlight_type type,
                            uint32_t gravity, int height)
{
	system_app = system_app ? system_app : scene_app_with(PANEL, "system");
	return WIN_OPEN(system_app, title, color, .type = type, .gravity = gravity, .height = height,
	                .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
}

static struct win *open_status_bar(void)
{
	return open_bar("status", RED, FANLIGHT_TYPE_STATUS_BAR, FANLIGHT_GRAVITY_TOP, 30);
}

static struct win *open_notes(uint32_t flags)
{
	struct app *app = app_connect(NOTES);
	return WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                .token = app_start_activity(app)->text, .flags = flags);
}

static const struct {
	uint32_t flags;
	const char *frame, *insets, *status_bar;
} fits[] = {
	{0, "0 30 1280 640", "insets 0 0 0 0 0", "0 0 1280 30"},
	{FANLIGHT_FLAG_LAYOUT_IN_SCREEN, "0 0 1280 670", "insets 0 30 0 0 0", "0 0 1280 30"},
	{FANLIGHT_FLAG_TRANSLUCENT_STATUS, "0 0 1280 670", "insets 0 30 0 0 0", "0 0 1280 30"},
	{FANLIGHT_FLAG_TRANSLUCENT_NAVIGATION, WHOLE_SCREEN, "insets 0 30 0 50 0", "0 0 1280 30"},
	{FANLIGHT_FLAG_FULLSCREEN, "0 0 1280 670", "insets 0 0 0 0 0", "nowhere"},
};

TEST_EACH(a_window_is_fitted_to_the_bars_and_told_how_far_they_reach_into_it, fits)
{
	open_status_bar();
	open_bar("navigation", GREEN, FANLIGHT_TYPE_NAVIGATION_BAR, FANLIGHT_GRAVITY_BOTTOM, 50);
	struct win *notes = open_notes(row->flags);
	ASSERT_FRAME("notes", row->frame);
	ck_assert_str_eq(journal_last(&notes->journal, "insets"), row->insets);
	ASSERT_AREA(RED, row->status_bar);
	ASSERT_AREA(GREEN, "0 670 1280 50");
}

TEST(a_search_bar_goes_under_the_status_bar_and_windows_follow_as_bars_go)
{
	open_notes(0);
	open_bar("search", GREEN, FANLIGHT_TYPE_SEARCH_BAR, FANLIGHT_GRAVITY_TOP, 40);
	struct win *status = open_status_bar();
	ASSERT_AREA(GREEN, "0 30 1280 40");
	ASSERT_AREA(BLUE, "0 70 1280 650");
	win_close(status);
	ASSERT_AREA(BLUE, "0 40 1280 680");
}

TEST(an_exclusive_zone_shifts_a_maximized_window_and_a_fullscreen_one_hides_its_panel)
{
	PANEL_OPEN(scene_app_with(PANEL, "system"), "panel", RED, .layer = PANEL_LAYER(TOP),
	           .anchors = PANEL_TOP_EDGE, .height = 24, .exclusive_zone = 24);
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	xdg_toplevel_set_maximized(notes->toplevel);
	ASSERT_AREA(BLUE, "0 24 1280 696");
	xdg_toplevel_set_fullscreen(notes->toplevel, NULL);
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
	ASSERT_FIELD(ctl_window("panel"), "hidden_by", "fullscreen");
	win_close(notes);
	ASSERT_AREA(RED, "0 0 1280 24");
}

TEST(layout_no_limits_lets_a_window_past_the_bars_and_the_edge)
{
	open_status_bar();
	struct app *app = scene_app_with(BUBBLE, "overlay");
	WIN_OPEN(app, "kept", BLUE, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, AT(-20, -20, 64, 64));
	ASSERT_AREA(BLUE, "0 30 64 64");
	struct win *loose = WIN_OPEN(app, "loose", GREEN, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                             AT(-20, -20, 64, 64), .flags = FANLIGHT_FLAG_LAYOUT_NO_LIMITS);
	ASSERT_AREA(GREEN, "0 30 44 44");
	ASSERT_HEARD(loose, "frame insets", "frame -20 10 64 64; insets 0 20 0 0 0");
}

TEST(show_wallpaper_shows_it_in_place_of_the_activities_below)
{
	PANEL_OPEN(scene_app_with(PANEL, "system"), "wallpaper", GREEN, .anchors = PANEL_ALL_EDGES);
	struct win *notes = open_notes(0);
	FORGET(notes);
	struct app *app = app_connect(BUBBLE);
	struct win *home = WIN_OPEN(app, "home", RED, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                            .token = app_start_activity(app)->text, AT(0, 0, 100, 720),
	                            .flags = FANLIGHT_FLAG_SHOW_WALLPAPER);
	ASSERT_AREA(GREEN, "100 0 1180 720");
	ASSERT_HEARD(notes, "visibility", "visibility wallpaper");
	win_close(home);
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
}
