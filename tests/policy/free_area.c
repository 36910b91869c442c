/* Bars, exclusive zones, and activities that hide the bars or show the wallpaper. */
#include "policy/model/stack.h"
#include "tests/policy/scenario.h"

#define TOP_EDGE (EDGE_LEFT | EDGE_TOP | EDGE_RIGHT)

static struct window *add_bar(uint32_t type, uint32_t gravity, int height)
{
	return add(shell, type, .gravity = gravity, .height = height, .flags = FLAG_NOT_FOCUSABLE);
}

static struct window *add_with_flags(uint32_t flags)
{
	return add(app, BASE, .token = start_activity(app)->text, .flags = flags);
}

static const struct {
	uint32_t flags;
	struct rect frame;
	int top, bottom;
} fits[] = {
	{0, {0, 30, 1280, 640}, 0, 0},
	{FLAG_LAYOUT_IN_SCREEN, {0, 0, 1280, 670}, 30, 0},
	{FLAG_TRANSLUCENT_STATUS, {0, 0, 1280, 670}, 30, 0},
	{FLAG_TRANSLUCENT_NAVIGATION, {0, 0, 1280, 720}, 30, 50},
	{FLAG_FULLSCREEN, {0, 0, 1280, 670}, 0, 0},
	{FLAG_LAYOUT_NO_LIMITS, {0, 30, 1280, 640}, 0, 0},
};

TEST_EACH(flags_choose_the_bars_that_a_window_keeps_clear_of, fits)
{
	struct window *window = add_with_flags(row->flags);
	add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	add_bar(NAVIGATION_BAR, GRAVITY_BOTTOM, 50);
	expect_rect(window->frame, row->frame, __LINE__);
	ck_assert_int_eq(window->insets.top, row->top);
	ck_assert_int_eq(window->insets.bottom, row->bottom);
}

TEST(bars_line_up_in_a_fixed_order_and_give_their_room_back)
{
	struct window *window = add_activity(app);
	struct window *panel =
		add_panel((struct panel){PANEL_TOP, TOP_EDGE, .height = 20, .margins.top = 4, .zone = 20});
	struct window *search = add_bar(SEARCH_BAR, GRAVITY_TOP, 40);
	struct window *status = add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	struct window *side = add(shell, NAVIGATION_BAR, .gravity = GRAVITY_RIGHT, .width = 80);
	expect_frame(side, 1200, 30, 80, 690);
	expect_frame(search, 0, 30, 1200, 40);
	expect_frame(panel, 0, 74, 1200, 20);
	expect_frame(window, 0, 94, 1200, 626);
	remove_window(status);
	decide(shell, PERMISSION_SYSTEM, STATE_DENIED);
	expect_frame(window, 0, 0, 1280, 720);
}

TEST(a_bar_takes_nothing_if_it_is_blank_off_the_edges_or_fills_the_display)
{
	struct window *window = add_activity(app);
	add(shell, STATUS_BAR, .gravity = GRAVITY_TOP, .height = 30, .blank = true);
	add_bar(SEARCH_BAR, 0x11 /* center */, 30);
	add_bar(NAVIGATION_BAR, GRAVITY_BOTTOM, MATCH_PARENT);
	add_panel((struct panel){PANEL_TOP, EDGE_TOP | EDGE_LEFT, 20, 20, .zone = 20});
	expect_frame(window, 0, 0, 1280, 720);
}

TEST(a_panel_without_a_zone_keeps_clear_of_bars_unless_it_asks_not_to)
{
	add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	expect_frame(add_panel((struct panel){PANEL_TOP, TOP_EDGE, .height = 20}), 0, 30, 1280, 20);
	expect_frame(add_panel((struct panel){PANEL_TOP, TOP_EDGE, .height = 20, .zone = -1}), 0, 0,
	             1280, 20);
}

TEST(a_window_that_the_user_has_placed_moves_out_from_under_a_new_bar)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, 0, -200);
	add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	expect_frame(window, 440, 30, 400, 300);
	set_mode(window, MODE_MAXIMIZED);
	expect_frame(window, 0, 30, 1280, 690);
}

TEST(the_fullscreen_flag_hides_the_status_bar_only_at_full_size_and_in_front)
{
	struct window *status = add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	struct window *navigation = add_bar(NAVIGATION_BAR, GRAVITY_BOTTOM, 50);
	struct window *behind = add_activity(app), *game = add_with_flags(FLAG_FULLSCREEN);
	expect_hidden(status, FULLSCREEN);
	expect_shown(navigation);
	expect_frame(behind, 0, 30, 1280, 640);
	update(game, width, 600);
	expect_shown(status);
	update(game, width, MATCH_PARENT);
	add_activity(app);
	expect_shown(status);
	ck_assert_int_eq(game->insets.top, 30);
}

TEST(overlays_use_a_hidden_bars_room_but_alerts_do_not)
{
	add_bar(STATUS_BAR, GRAVITY_TOP, 30);
	struct window *overlay = add(floater, OVERLAY, AT(0, 0, 9, 9));
	struct window *alert = add(floater, SYSTEM_ALERT, AT(0, 0, 9, 9));
	add_with_flags(FLAG_FULLSCREEN);
	expect_frame(overlay, 0, 0, 9, 9);
	expect_frame(alert, 0, 30, 9, 9);
}

TEST(the_fullscreen_mode_hides_all_bars_and_top_panels_of_its_display)
{
	plug("second", 1280, 800, 600);
	struct window *elsewhere = add(shell, STATUS_BAR, .display = "second", AT(0, 0, 800, 30));
	struct window *navigation = add_bar(NAVIGATION_BAR, GRAVITY_BOTTOM, 50);
	struct window *top = add_panel((struct panel){PANEL_TOP, TOP_EDGE, .height = 20});
	struct window *over = add_panel((struct panel){PANEL_OVERLAY, TOP_EDGE, .height = 20});
	struct window *video = add_plain(app, NULL, 400, 300);
	set_mode(video, MODE_FULLSCREEN);
	expect_frame(video, 0, 0, 1280, 720);
	expect_hidden(navigation, FULLSCREEN);
	expect_hidden(top, FULLSCREEN);
	expect_shown(over);
	expect_shown(elsewhere);
	set_mode(video, MODE_NORMAL);
	expect_shown(navigation);
}

TEST(show_wallpaper_hides_the_activities_below_until_they_are_raised)
{
	struct window *below = add_activity(app), *home = add_with_flags(FLAG_SHOW_WALLPAPER);
	expect_hidden(below, WALLPAPER);
	stack_raise(below->token);
	settle();
	expect_shown(below);
	expect_shown(home);
	stack_raise(home->token);
	settle();
	remove_window(home);
	expect_shown(below);
}

TEST(a_panel_on_the_right_takes_its_zone_and_its_margin)
{
	struct window *window = add_activity(app);
	add_panel((struct panel){PANEL_TOP, EDGE_RIGHT, 40, 300, .margins.right = 5, .zone = 40});
	expect_frame(window, 0, 0, 1235, 720);
}
