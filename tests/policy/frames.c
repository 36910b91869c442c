/* Where layout parameters put a window. */
#include "tests/policy/scenario.h"

TEST(an_offset_moves_away_from_the_edge_that_gravity_pulls_to)
{
	struct window *window = add(floater, OVERLAY, AT(100, 300, 200, 100));
	expect_frame(window, 100, 300, 200, 100);
	update(window, gravity, BOTTOM_RIGHT);
	expect_frame(window, 980, 320, 200, 100);
	update(window, gravity, 0);
	expect_frame(window, 640, 610, 200, 100);
}

TEST(start_follows_the_layout_direction)
{
	struct window *window = add(floater, OVERLAY, AT(10, 0, 200, 100));
	update(window, gravity, TOP_LEFT | 0x800000);
	expect_frame(window, 10, 0, 200, 100);
	update(window, rtl, true);
	expect_frame(window, 1070, 0, 200, 100);
}

TEST(margins_are_shares_of_the_container_and_the_sum_rounds_toward_zero)
{
	struct window *window =
		add(floater, OVERLAY, AT(10, -10, 200, 100), .flags = FLAG_LAYOUT_NO_LIMITS);
	update(window, horizontal_margin, FRACTION_ONE / 4);
	update(window, vertical_margin, FRACTION_ONE / 1000);
	expect_frame(window, 330, -9, 200, 100);
}

TEST(match_parent_is_asked_of_the_client_and_wrap_content_is_left_to_it)
{
	struct window *window =
		add(floater, OVERLAY, AT(0, 0, MATCH_PARENT, WRAP_CONTENT), .blank = true);
	ck_assert(window->asked_width == 1280 && window->asked_height == 0);
	draw(window, 300, 48);
	expect_frame(window, 0, 0, 1280, 48);
}

TEST(a_frame_slides_into_the_display_or_is_cut_down_to_it)
{
	expect_frame(add(floater, OVERLAY, AT(1200, -50, 200, 100)), 1080, 0, 200, 100);
	expect_frame(add(floater, OVERLAY, AT(50, 50, 2000, 100)), 0, 50, 1280, 100);
}

TEST(layout_no_limits_lets_all_but_a_system_error_stick_out)
{
	expect_frame(add(floater, OVERLAY, AT(1200, -50, 200, 100), .flags = FLAG_LAYOUT_NO_LIMITS),
	             1200, -50, 200, 100);
	expect_frame(
		add(floater, SYSTEM_ERROR, AT(1200, -50, 200, 100), .flags = FLAG_LAYOUT_NO_LIMITS), 1080,
		0, 200, 100);
}

TEST(a_sub_window_is_placed_in_its_parent_unless_laid_out_in_screen)
{
	struct window *parent = add(floater, OVERLAY, AT(100, 100, 400, 300));
	struct window *popup =
		add(floater, PANEL, .token = parent->handle->text, AT(10, 20, MATCH_PARENT, 50));
	update(parent, x, 200);
	expect_frame(popup, 210, 120, 400, 50);
	update(popup, flags, FLAG_LAYOUT_IN_SCREEN);
	expect_frame(popup, 0, 20, 1280, 50);
}

TEST(dialogs_are_placed_in_the_activitys_first_window)
{
	const char *token = start_activity(app)->text;
	struct window *base = add(app, BASE, .token = token, AT(100, 100, 400, 300));
	struct window *dialog = add(app, DIALOG, .token = token, .width = 200, .height = 100);
	struct window *attached = add(app, ATTACHED_DIALOG, .token = dialog->handle->text);
	update(base, y, 0);
	expect_frame(dialog, 200, 100, 200, 100);
	expect_frame(attached, 100, 0, 400, 300);
	remove_window(base);
	expect_frame(dialog, 540, 310, 200, 100);
}

TEST(a_dialog_has_the_part_of_its_activity_that_the_bars_leave_free)
{
	add(shell, STATUS_BAR, .gravity = GRAVITY_TOP, .height = 40);
	const char *token = start_activity(app)->text;
	struct window *base = add(app, BASE, .token = token, .flags = FLAG_TRANSLUCENT_STATUS);
	struct window *centred = add(app, DIALOG, .token = token, .width = 200, .height = 100);
	struct window *high = add(app, DIALOG, .token = token, AT(0, 10, 200, 100));
	struct window *panel = add(app, PANEL, .token = base->handle->text, AT(0, 10, 200, 100));
	expect_frame(base, 0, 0, 1280, 720);
	expect_frame(centred, 540, 330, 200, 100);
	expect_frame(high, 0, 50, 200, 100);
	expect_frame(panel, 0, 10, 200, 100);

	update(base, flags, FLAG_FULLSCREEN);
	expect_frame(centred, 540, 310, 200, 100);
	expect_frame(high, 0, 10, 200, 100);
}

TEST(a_status_bar_and_a_search_bar_with_no_gravity_go_to_the_top)
{
	expect_frame(add(shell, STATUS_BAR, .height = 40), 0, 0, 1280, 40);
	expect_frame(add(shell, SEARCH_BAR, .height = 30), 0, 40, 1280, 30);
	expect_frame(add_activity(app), 0, 70, 1280, 650);
}
