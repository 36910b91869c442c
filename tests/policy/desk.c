/* Minimizing, stepping through activities, snapping, and single mode. */
#include "policy/desk.h"

#include "policy/activation.h"
#include "tests/policy/scenario.h"

static void cycle(bool backward)
{
	desk_cycle(world.policy, backward);
	settle();
}

static void minimize(struct window *window)
{
	desk_minimize(window->token);
	settle();
}

static void drop_at(struct window *window, double x, double y)
{
	touch_seize(window, window->frame.x + 100, window->frame.y + 10, false);
	slide(TOUCH_POINTER, x, y);
	release(TOUCH_POINTER);
}

TEST(a_minimized_activity_hides_whole_and_only_the_user_brings_it_back)
{
	struct window *other = add_activity(floater), *main = add_plain(app, NULL, 400, 300);
	struct window *dialog = add_plain(app, main, 100, 100);
	uint64_t ticket = activation_ticket_from(app->package);
	minimize(main);
	activation_redeem(app, main, ticket);
	settle();
	expect_hidden(dialog, MINIMIZED);
	ck_assert_ptr_eq(world.policy->focus, other);
	desk_activate(main->token);
	settle();
	ck_assert_ptr_eq(world.policy->focus, dialog);
}

TEST(cycling_goes_by_last_use_and_moves_only_the_activity_that_it_ends_on)
{
	struct window *a = add_activity(app), *b = add_activity(app), *c = add_activity(app);
	cycle(false);
	expect_stack(b, c, a);
	cycle(false);
	expect_stack(a, c, b);
	desk_end_cycle(world.policy);
	cycle(true);
	expect_stack(b, a, c);
	cycle(false);
	expect_stack(a, c, b);
}

TEST(cycling_past_a_minimized_activity_leaves_it_minimized)
{
	struct window *away = add_activity(app), *front = add_activity(app);
	minimize(away);
	cycle(false);
	ck_assert_ptr_eq(world.policy->focus, away);
	cycle(false);
	expect_hidden(away, MINIMIZED);
	desk_end_cycle(world.policy);
	minimize(front);
	cycle(false);
	ck_assert_ptr_eq(world.policy->focus, away);
}

static const struct {
	double x, y;
	struct rect frame;
} edges[] = {
	{0, 300, {0, 0, 640, 720}},
	{1279, 300, {640, 0, 640, 720}},
	{600, 0, {0, 0, 1280, 720}},
};

TEST_EACH(a_window_dropped_at_an_edge_snaps_and_can_return, edges)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drop_at(window, row->x, row->y);
	expect_rect(window->frame, row->frame, __LINE__);
	set_mode(window, MODE_NORMAL);
	expect_frame(window, 440, 210, 400, 300);
}

TEST(an_edge_that_leads_to_another_display_does_not_snap)
{
	plug("second", 1280, 800, 600);
	struct window *window = add_plain(app, NULL, 400, 300);
	drop_at(window, 1279, 300);
	ck_assert_int_eq(window->placement.mode, MODE_NORMAL);
}

TEST(a_drag_takes_a_window_out_of_its_mode_once_it_has_gone_some_way)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	set_mode(window, MODE_MAXIMIZED);
	touch_seize(window, 640, 10, false);
	slide(TOUCH_POINTER, 645, 12);
	expect_frame(window, 0, 0, 1280, 720);
	slide(TOUCH_POINTER, 640, 110);
	expect_frame(window, 440, 100, 400, 300);
}

TEST(leaving_fullscreen_returns_to_the_mode_before)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	placement_request(window, MODE_LEFT_HALF, true);
	placement_request(window, MODE_FULLSCREEN, true);
	placement_request(window, MODE_FULLSCREEN, false);
	expect_frame(window, 0, 0, 640, 720);
}

TEST(single_mode_fills_the_display_with_each_activity_but_not_with_its_dialogs)
{
	struct window *early = add_plain(app, NULL, 400, 300);
	desk_set_single(world.policy, true);
	struct window *main = add_plain(app, NULL, 400, 300), *dialog = add_plain(app, main, 200, 100);
	set_mode(main, MODE_NORMAL);
	drop_at(main, 500, 500);
	minimize(main);
	expect_frame(early, 0, 0, 1280, 720);
	expect_frame(main, 0, 0, 1280, 720);
	expect_frame(dialog, 540, 310, 200, 100);
	expect_shown(main);
	desk_set_single(world.policy, false);
	expect_frame(early, 440, 210, 400, 300);
}
