/* In single mode, an app that will not take the display's size is scaled to fit. */
#include "tests/fixture/fixture.h"

#define SINGLE "[desktop]\nmode = single\n"

static struct win *open_stubborn(int width, int height)
{
	SESSION_START(.config = SINGLE);
	return WIN_OPEN(app_connect("org.example.Till"), "till", BLUE, .own_width = width,
	                .own_height = height, .stubborn = true);
}

static const struct {
	int width, height;
	const char *area, *touch, *click;
} sizes[] = {
	{320, 360, "320 0 640 720", "touch_down 0 240 50", "press left 240 50"},
	{2560, 720, "0 180 1280 360", "touch_down 0 1600 -160", "press left 1600 -160"},
	{1920, 1440, "160 0 960 720", "touch_down 0 1280 200", "press left 1280 200"},
};

TEST_EACH(it_keeps_its_shape_between_black_bars_and_input_follows, sizes)
{
	struct win *till = open_stubborn(row->width, row->height);
	ck_assert_str_eq(screen_area_without(screen_capture(NULL), 0x000000), row->area);
	ASSERT_PIXEL(640, 360, BLUE);
	ctl_tap(800, 100);
	ASSERT_HEARD(till, "touch_down", row->touch);
	ctl_click(800, 100);
	ASSERT_HEARD(till, "press", row->click);
}

TEST(its_popup_is_scaled_with_it)
{
	struct win *till = open_stubborn(320, 360);
	struct win *menu = win_commit(win_create_popup(till, RED, 100, 100, 50, 40));
	ASSERT_PIXEL(523, 203, RED);
	ASSERT_PIXEL(617, 277, RED);
	ASSERT_PIXEL(623, 283, BLUE);
	ctl_tap(540, 220);
	ASSERT_HEARD(menu, "touch_down", "touch_down 0 10 10");
}

TEST(one_with_a_minimum_width_is_asked_for_the_shape_of_the_display)
{
	SESSION_START(.config = SINGLE);
	struct win *till = WIN_CREATE(app_connect("org.example.Till"), "till", BLUE);
	xdg_toplevel_set_min_size(till->toplevel, 2560, 100);
	win_commit(till);
	ck_assert_int_eq(till->height, 1440);
	ASSERT_AREA(BLUE, "0 0 1280 720");
	ctl_tap(1000, 700);
	ASSERT_HEARD(till, "touch_down", "touch_down 0 2000 1400");
}

TEST(it_has_its_own_size_again_on_the_desktop)
{
	open_stubborn(320, 360);
	folder_write("config.ini", "");
	ctl_event("config_reloaded");
	ASSERT_AREA(BLUE, "480 180 320 360");
}
