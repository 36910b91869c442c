/* What the shell draws behind everything. */
#include "tests/fixture/desk.h"

#define WHOLE_DISPLAY "0 0 1280 720"

static void assert_dusk(void)
{
	desk_await("Wallpaper");
	AWAIT_PIXEL(0, 0, 0x141a2e);
	ASSERT_PIXEL(0, 719, 0x9c5c72);
}

TEST(the_default_wallpaper_fills_the_display_behind_the_apps)
{
	desk_start("bar = false");
	assert_dusk();
	WIN_OPEN(app_connect(NULL), "app", RED);
	ctl_click(5, 5);
	ASSERT_STACK("*app Wallpaper");
	ASSERT_AREA(RED, "440 210 400 300");
}

TEST(the_background_may_be_a_colour)
{
	desk_start("bar = false\nbackground = #00FF00");
	desk_await("Wallpaper");
	ASSERT_AREA(GREEN, WHOLE_DISPLAY);
}

TEST(a_picture_of_another_shape_covers_the_display)
{
	SESSION_START(.arguments = "--size 90x200");
	WIN_OPEN(app_connect(NULL), "app", BLUE);
	process_output("fanlightctl screenshot %s", folder_path("home/blue.png"));
	desk_start("bar = false\nbackground = ~/blue.png");
	desk_await("Wallpaper");
	AWAIT_AREA(BLUE, WHOLE_DISPLAY);
}

static const struct {
	const char *background, *cause;
} bad_backgrounds[] = {
	{"#12345", "#RRGGBB"},
	{"~/missing.png", "No such file"},
	{"README.md", "cannot show the picture README.md: it is no"},
};

TEST_EACH(a_bad_background_is_reported_and_the_default_shows, bad_backgrounds)
{
	desk_start(arena_printf("bar = false\nbackground = %s", row->background));
	assert_dusk();
	AWAIT(strstr(session_process()->err.text, row->cause));
}

TEST(the_wallpaper_can_be_turned_off)
{
	desk_start("wallpaper = false");
	desk_await("Status bar");
	ASSERT_STACK("Status bar");
}
