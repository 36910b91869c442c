/* A notch in the panel. */
#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"

#define PANEL_WITH "[output *]\nmode = 720x1440\nscale = 2\ncutout = top 60, left 9px\n"

static const struct {
	int degrees;
	const char *rest;
} turns[] = {
	{0, "5 30 355 690"},
	{90, "0 5 690 355"},
	{180, "0 0 355 690"},
	{270, "30 0 690 355"},
};

TEST_EACH(it_turns_with_the_display_and_a_fullscreen_app_keeps_clear_of_it, turns)
{
	SESSION_START(.config = arena_printf(PANEL_WITH "rotation = %d", row->degrees));
	struct win *video = WIN_OPEN(app_connect(NOTES), "video", BLUE);
	xdg_toplevel_set_fullscreen(video->toplevel, NULL);
	win_commit(video);
	ASSERT_FRAME("video", row->rest);
	struct screen screen = screen_capture(NULL);
	ck_assert_str_eq(screen_area_without(screen, 0), screen_area(screen, BLUE));
}

TEST(the_bar_lies_below_it_and_a_window_that_goes_under_the_bars_gets_insets)
{
	SESSION_START(.config = PANEL_WITH, .shell = true);
	desk_await("Status bar");
	struct fanlight_frame bar = ctl_box(ctl_window("Status bar"));
	ck_assert_int_eq(bar.x, 5);
	ck_assert_int_eq(bar.y, 30);
	struct win *map = scene_activity(app_connect(NOTES), "map", BLUE);
	ASSERT_FRAME("map", arena_printf("5 %d 355 %d", 30 + bar.height, 690 - bar.height));
	fanlight_window_v1_set_flags(map->params, FANLIGHT_FLAG_TRANSLUCENT_NAVIGATION);
	win_commit(map);
	ASSERT_FRAME("map", "0 0 360 720");
	ck_assert_str_eq(journal_last(&map->journal, "insets"),
	                 arena_printf("insets 5 %d 0 0 0", 30 + bar.height));
}

TEST(one_that_is_too_large_leaves_half_of_the_display)
{
	SESSION_START(.config = "[output *]\ncutout = top 1000, bottom 1000");
	scene_activity(app_connect(NOTES), "notes", BLUE);
	ASSERT_FRAME("notes", "0 180 1280 360");
}

static const char *const wrong[] = {"60", "top", "up 60", "top -1", "top 1001", "top 6, top 7"};

TEST_EACH(a_wrong_one_is_named_with_its_line_and_an_example, wrong)
{
	const char *path = folder_write("wrong.ini", arena_printf("[output *]\ncutout = %s\n", *row));
	struct process *check = process_run("fanlight --check-config --config %s", path);
	ck_assert_int_ne(check->status, 0);
	const char *said = arena_printf("%s%s", check->out.text, check->err.text);
	ASSERT_CONTAINS(said, "wrong.ini:2");
	ASSERT_CONTAINS(said, "like top 60");
}
