/* Clients that do not answer. */
#include "policy/routing/response.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static void stall(struct client *client)
{
	response_expect(client, world.now);
	advance(RESPONSE_TIMEOUT);
}

TEST(a_client_has_five_seconds_from_its_first_unanswered_input)
{
	struct window *window = add_activity(app);
	advance(60000);
	response_expect(app, world.now);
	advance(4999);
	response_expect(app, world.now);
	ck_assert(window_responds(window));
	ck_assert_int_eq(policy_deadline(world.policy), 65000);
	advance(1);
	ck_assert(!window_responds(window));
	ck_assert(record_of(window)->what & CHANGE_RESPONDING);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), window);
}

TEST(an_answer_ends_the_wait_the_mark_and_the_report)
{
	struct window *window = add_activity(app);
	stall(app);
	uint32_t report = app->response.report;
	response_clear(app);
	advance(60000);
	ck_assert_ptr_eq(tap(5, 5), window);
	ck_assert_ptr_null(response_find(world.policy, report));
}

TEST(its_gesture_is_cancelled_and_new_touches_go_to_nobody)
{
	add_activity(floater);
	struct window *window = add_activity(app);
	press(0, 5, 5);
	stall(app);
	ck_assert_ptr_null(touch_contact(world.policy, 0)->window);
	ck_assert_ptr_null(press(1, 5, 5));
	struct route route = touch_route(world.policy, 5, 5);
	ck_assert_int_eq(route.drop, DROP_NOT_RESPONDING);
	ck_assert_ptr_eq(route.blame, window);
}

TEST(after_waiting_the_user_is_asked_again_only_on_further_input)
{
	struct window *window = add_activity(app);
	stall(app);
	response_wait(app);
	advance(60000);
	ck_assert(!window_responds(window));
	ck_assert_ptr_null(response_current(world.policy));
	tap(5, 5);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), window);
	response_wait(app);
	stall(app);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), window);
}

TEST(reports_come_one_at_a_time_and_end_with_the_last_window)
{
	struct window *first = add_activity(app), *second = add_activity(floater);
	stall(app);
	stall(floater);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), first);
	remove_window(first);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), second);
	ck_assert(window_responds(add_activity(app)));
}

TEST(an_overlay_is_reported_behind_the_dialog_but_not_under_the_lock_or_to_another_user)
{
	struct window *bubble = add(floater, OVERLAY);
	stall(floater);
	struct window *dialog = add(shell, SYSTEM_DIALOG, .flags = FLAG_NOT_FOCUSABLE);
	update(dialog, hide_overlays, true);
	ck_assert_ptr_eq(response_window(response_current(world.policy)), bubble);
	switch_to("guest");
	ck_assert_ptr_null(response_current(world.policy));
	switch_to("default");
	ck_assert(locking_take(shell, &world.refusal));
	settle();
	ck_assert_ptr_null(response_current(world.policy));
}

TEST(the_shell_is_not_asked_about_itself)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	add_activity(own);
	stall(own);
	ck_assert_ptr_null(response_current(world.policy));
}

TEST(an_activity_that_hangs_before_its_first_window_is_reported)
{
	add_activity(floater);
	start_activity(app);
	ck_assert_ptr_eq(response_newcomer(world.policy), app);
	stall(app);
	ck_assert_ptr_eq(response_current(world.policy), app);
	ck_assert_ptr_null(response_window(app));
}

TEST(so_is_a_plain_window_that_never_draws_until_the_user_turns_elsewhere)
{
	add_activity(floater);
	struct window_request request = window_plain_request(NULL);
	struct window *blank = accepted(window_add(app, &request, &world.refusal));
	stall(app);
	ck_assert(!window_responds(blank));
	ck_assert_ptr_eq(response_current(world.policy), app);
	tap(5, 5);
	ck_assert_ptr_null(response_current(world.policy));
}

TEST(an_activity_that_has_drawn_is_no_newcomer)
{
	add_activity(app);
	ck_assert_ptr_null(response_newcomer(world.policy));
}
