/* Minimizing, stepping through activities, snapping, and single mode. */
#include "policy/desktop/task.h"

#include "policy/desktop/activation.h"
#include "policy/desktop/switcher.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static void cycle(bool backward)
{
	task_cycle(world.policy, backward);
	settle();
}

static void minimize(struct window *window)
{
	task_minimize(window->token);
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
	task_activate(main->token);
	settle();
	ck_assert_ptr_eq(world.policy->focus, dialog);
}

TEST(a_task_is_the_first_window_of_an_activity_of_the_current_user)
{
	struct window *main = add_plain(app, NULL, 400, 300);
	ck_assert(!task_is_listed(add_plain(app, main, 100, 100)));
	ck_assert(!task_is_listed(add(floater, OVERLAY, AT(100, 100, 50, 50))));
	minimize(main);
	ck_assert(task_is_listed(main));
	policy_switch_user(world.policy, &(struct user){"kim"});
	ck_assert(!task_is_listed(main));
}

TEST(capture_reads_the_names_of_tasks_and_only_system_those_of_secure_ones)
{
	struct window *plain = add_plain(app, NULL, 400, 300);
	struct window *secure = add_activity(app);
	update(secure, flags, FLAG_SECURE);
	const struct package *reader = floater->package;
	ck_assert(!task_may_list(reader) && !task_is_named_to(plain, reader));
	decide(floater, PERMISSION_CAPTURE, STATE_GRANTED);
	ck_assert(task_is_named_to(plain, reader) && !task_is_named_to(secure, reader));
	decide(floater, PERMISSION_CAPTURE, STATE_DENIED);
	decide(floater, PERMISSION_SYSTEM, STATE_GRANTED);
	ck_assert(task_is_named_to(plain, reader) && task_is_named_to(secure, reader));
}

TEST(a_minimized_task_comes_back_when_it_enters_a_mode_but_not_when_it_leaves_one)
{
	struct window *task = add_plain(app, NULL, 400, 300);
	minimize(task);
	task_request_mode(task, MODE_MAXIMIZED, false);
	settle();
	expect_hidden(task, MINIMIZED);
	task_request_mode(task, MODE_MAXIMIZED, true);
	settle();
	expect_shown(task);
	ck_assert_int_eq(task->placement.mode, MODE_MAXIMIZED);
}

TEST(cycling_goes_by_last_use_and_moves_only_the_activity_that_it_ends_on)
{
	struct window *a = add_activity(app), *b = add_activity(app), *c = add_activity(app);
	cycle(false);
	expect_stack(b, c, a);
	cycle(false);
	expect_stack(a, c, b);
	task_end_cycle(world.policy);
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
	task_end_cycle(world.policy);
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
	task_set_single(world.policy, true);
	struct window *main = add_plain(app, NULL, 400, 300), *dialog = add_plain(app, main, 200, 100);
	draw(main, 1280, 720);
	set_mode(main, MODE_NORMAL);
	drop_at(main, 500, 500);
	minimize(main);
	expect_frame(early, 0, 0, 1280, 720);
	expect_frame(main, 0, 0, 1280, 720);
	expect_frame(dialog, 540, 310, 200, 100);
	expect_shown(main);
	task_set_single(world.policy, false);
	expect_frame(early, 440, 210, 400, 300);
}

TEST(going_home_hides_every_activity_in_single_mode_and_the_overview_lists_them_in_order)
{
	task_set_single(world.policy, true);
	struct window *older = add_activity(app), *newer = add_activity(app);
	task_go_home(world.policy);
	settle();
	expect_hidden(older, MINIMIZED);
	expect_hidden(newer, MINIMIZED);
	ck_assert_ptr_null(world.policy->focus);
	ck_assert_ptr_null(world.policy->front_activity);

	switcher_set_view(world.policy, true);
	switcher_open_overview(world.policy, NULL);
	ck_assert_ptr_eq(switcher_selected(world.policy), newer);
	switcher_pick(older);
	settle();
	ck_assert_ptr_eq(world.policy->focus, older);
	expect_hidden(newer, MINIMIZED);
}

TEST(a_key_is_about_the_focused_top_level_window_or_else_the_front_activity)
{
	ck_assert_ptr_null(task_current(world.policy));
	struct window *main = add_activity(app), *dialog = add(app, DIALOG, .token = main->token->text);
	ck_assert_ptr_eq(task_current(world.policy), dialog);
	add(app, PANEL, .token = dialog->handle->text);
	ck_assert_ptr_eq(task_current(world.policy), dialog);
	add(floater, OVERLAY);
	ck_assert_ptr_eq(task_current(world.policy), main);
	ck_assert(locking_take(shell, &world.refusal));
	ck_assert_ptr_null(task_current(world.policy));
}

TEST(stepping_through_no_windows_does_nothing)
{
	cycle(false);
	ck_assert_uint_eq(world.policy->cycle.activity, 0);
}

TEST(the_pointer_can_seize_only_an_apps_top_level_window)
{
	ck_assert_ptr_null(touch_window_at(world.policy, 640, 360, true));
	struct window *window = add_plain(app, NULL, 400, 300);
	struct window *bubble = add(floater, OVERLAY, AT(100, 100, 50, 50));
	add(app, PANEL, .token = window->handle->text, AT(0, 0, 50, 50));
	add(shell, STATUS_BAR, .gravity = GRAVITY_TOP, .height = 20);
	ck_assert_ptr_eq(touch_window_at(world.policy, 640, 360, true), window);
	ck_assert_ptr_eq(touch_window_at(world.policy, 450, 230, true), window);
	ck_assert_ptr_eq(touch_window_at(world.policy, 110, 130, true), bubble);
	ck_assert_ptr_null(touch_window_at(world.policy, 5, 5, true));
	ck_assert_ptr_null(touch_window_at(world.policy, 5, 700, true));

	decide(floater, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	update(bubble, flags, FLAG_SHOW_WHEN_LOCKED);
	ck_assert(locking_take(shell, &world.refusal));
	settle();
	expect_shown(bubble);
	ck_assert_ptr_null(touch_window_at(world.policy, bubble->frame.x, bubble->frame.y, true));
}

TEST(the_pointer_can_seize_nothing_in_single_mode)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	ck_assert_ptr_eq(touch_window_at(world.policy, 640, 360, true), window);
	task_set_single(world.policy, true);
	settle();
	ck_assert_ptr_null(touch_window_at(world.policy, 640, 360, true));
}

TEST(a_seized_window_is_resized_by_the_nearest_corner)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	touch_seize(window, 800, 500, true);
	ck_assert_uint_eq(touch_contact(world.policy, TOUCH_POINTER)->drag.edges,
	                  EDGE_RIGHT | EDGE_BOTTOM);
	release(TOUCH_POINTER);
	touch_seize(window, 450, 220, true);
	ck_assert_uint_eq(touch_contact(world.policy, TOUCH_POINTER)->drag.edges, EDGE_LEFT | EDGE_TOP);
}

TEST(an_overlay_and_a_window_of_one_size_do_not_snap)
{
	struct window *fixed = add_plain(app, NULL, 400, 300);
	window_set_content(fixed, (struct content){true, 400, 300, .min_width = 400, .max_width = 400});
	drop_at(fixed, 1, 300);
	ck_assert_int_eq(fixed->placement.mode, MODE_NORMAL);
	window_set_content(fixed, (struct content){true, 400, 300, .min_width = 200, .max_width = 900});
	drop_at(fixed, 1279, 300);
	ck_assert_int_eq(fixed->placement.mode, MODE_RIGHT_HALF);

	struct window *bubble = add(floater, OVERLAY, AT(300, 300, 200, 50));
	drop_at(bubble, 1, 300);
	ck_assert_int_eq(bubble->placement.mode, MODE_NORMAL);
}

TEST(a_caption_stands_for_its_window)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	struct window *caption = add(connect_as(SHELL_PACKAGE), PANEL, .token = window->handle->text,
	                             .height = 40, .gravity = GRAVITY_TOP, .flags = FLAG_NOT_FOCUSABLE);
	drag(caption, 0, 30, 20);
	expect_frame(window, 470, 230, 400, 300);
	record_of(caption)->what = 0;
	set_mode(window, MODE_MAXIMIZED);
	ck_assert(record_of(caption)->what & CHANGE_CONFIGURE);
}
