/* The toast queue and its settings. */
#include <stdio.h>

#include "tests/policy/scenario.h"

/* The texts in queue order, run together. */
static const char *queue(void)
{
	static char texts[100];
	size_t length = 0;
	texts[0] = '\0';
	list_each (toast, &world.policy->toasts, struct toast, queue_link) {
		length += snprintf(texts + length, sizeof texts - length, "%s", toast->text);
		ck_assert_uint_lt(length, sizeof texts);
	}
	return texts;
}

/* Posts a short toast for each letter. */
static void post_each(struct client *client, const char *letters)
{
	for (; *letters; letters++) {
		ck_assert_ptr_nonnull(post(client, (char[]){*letters, '\0'}, TOAST_SHORT));
	}
}

static void post_again(struct toast *toast, const char *text, int duration)
{
	struct toast_request request = {toast->package, text, NULL, .duration = duration};
	ck_assert(toast_enqueue_again(toast, &request, &world.refusal));
	settle();
}

TEST(toasts_show_one_at_a_time_in_order_for_2000_or_3500_ms)
{
	struct toast *first = post(app, "a", TOAST_SHORT);
	post(shell, "b", TOAST_LONG);
	advance(1999);
	ck_assert_str_eq(queue(), "ab");
	advance(1);
	ck_assert_uint_eq(record_of(first)->what,
	                  CHANGE_ADDED | CHANGE_TURN | CHANGE_SHOWN | CHANGE_REMOVED);
	advance(3499);
	ck_assert_str_eq(queue(), "b");
	advance(1);
	ck_assert_int_eq(policy_deadline(world.policy), TIME_NEVER);
}

TEST(after_a_jump_of_the_clock_each_turn_began_when_the_last_ended)
{
	post_each(app, "abcd");
	advance(4500);
	ck_assert_str_eq(queue(), "cd");
	ck_assert_int_eq(policy_deadline(world.policy), 6000);
}

TEST(a_package_may_queue_50_over_all_its_connections)
{
	struct client *clients[] = {app, connect_as("org.example.app")};
	for (int i = 0; i < 50; i++) {
		post_each(clients[i % 2], "a");
	}
	expect_refusal(post(app, "a", TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_LIMIT,
	               "limit of 50");
	post_each(floater, "b");
	advance(TOAST_SHORT);
	post_each(app, "c");
}

TEST(the_system_is_exempt_from_the_limit_and_from_blocking)
{
	world.policy->settings.toasts.limit = 0;
	decide(shell, PERMISSION_NOTIFICATIONS, STATE_DENIED);
	suspend(shell, true);
	post_each(shell, "abc");
	expect_refusal(post(app, "d", TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_LIMIT,
	               "limit of 0");
}

TEST(losing_notifications_drops_and_refuses_a_packages_toasts)
{
	struct toast *showing = post(app, "a", TOAST_SHORT);
	post_each(floater, "b");
	post_each(app, "c");
	decide(app, PERMISSION_NOTIFICATIONS, STATE_DENIED);
	ck_assert_int_eq(record_of(showing)->cancellation, CANCELLATION_BLOCKED);
	ck_assert_str_eq(queue(), "b");
	expect_refusal(post(app, "d", TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
	               "grant org.example.app notifications");
}

TEST(suspension_drops_and_refuses_a_packages_toasts)
{
	post_each(app, "ab");
	suspend(app, true);
	ck_assert_str_eq(queue(), "");
	expect_refusal(post(app, "c", TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_SUSPENDED,
	               "is suspended");
}

TEST(cancelling_the_showing_toast_gives_the_next_its_full_time)
{
	post_each(app, "ab");
	advance(500);
	toast_cancel(toast_showing(world.policy), CANCELLATION_REQUESTED);
	settle();
	ck_assert_str_eq(queue(), "b");
	ck_assert_int_eq(policy_deadline(world.policy), 2500);
}

TEST(a_waiting_toast_enqueued_again_keeps_its_place)
{
	post_each(app, "a");
	struct toast *waiting = post(app, "b", TOAST_SHORT);
	post_each(app, "c");
	post_again(waiting, "B", TOAST_LONG);
	advance(TOAST_SHORT);
	ck_assert_str_eq(queue(), "Bc");
	ck_assert_int_eq(policy_deadline(world.policy), 5500);
}

TEST(a_showing_toast_enqueued_again_restarts_unless_another_package_waits)
{
	struct toast *toast = post(app, "a", TOAST_SHORT);
	advance(1000);
	record_of(toast)->what = 0;
	post_again(toast, "A", TOAST_SHORT);
	ck_assert_uint_eq(record_of(toast)->what, CHANGE_SHOWN);
	ck_assert_int_eq(policy_deadline(world.policy), 3000);
	post_each(floater, "b");
	advance(1000);
	post_again(toast, "A", TOAST_SHORT);
	ck_assert_int_eq(policy_deadline(world.policy), 3000);
}

TEST(a_toast_shortened_past_its_time_ends_now)
{
	struct toast *toast = post(app, "a", TOAST_LONG);
	post_each(floater, "b");
	advance(3000);
	post_again(toast, "a", TOAST_SHORT);
	ck_assert_str_eq(queue(), "b");
	ck_assert_int_eq(policy_deadline(world.policy), 5000);
}

TEST(with_replace_a_toast_past_the_limit_takes_the_place_of_the_last)
{
	world.policy->settings.toasts = (struct toast_settings){.limit = 2, .replace = true};
	post_each(app, "a");
	struct toast *last = post(app, "b", TOAST_SHORT);
	post_each(floater, "X");
	post_each(app, "c");
	ck_assert_str_eq(queue(), "acX");
	ck_assert_int_eq(record_of(last)->cancellation, CANCELLATION_REPLACED);
}

TEST(replacing_restarts_the_time_unless_another_package_waits)
{
	world.policy->settings.toasts = (struct toast_settings){.limit = 1, .replace = true};
	post_each(app, "a");
	advance(1000);
	post_each(app, "b");
	post_each(floater, "X");
	advance(1999);
	post_each(app, "cd");
	ck_assert_str_eq(queue(), "dX");
	advance(1);
	ck_assert_str_eq(queue(), "X");
}

TEST(in_fair_order_packages_take_turns)
{
	world.policy->settings.toasts.fair = true;
	post_each(app, "abc");
	post_each(floater, "XY");
	post_each(shell, "1");
	ck_assert_str_eq(queue(), "aX1bYc");
}

TEST(in_fair_order_a_package_that_has_had_its_turn_waits_for_the_next_round)
{
	world.policy->settings.toasts.fair = true;
	post_each(app, "a");
	post_each(floater, "XY");
	advance(TOAST_SHORT);
	post_each(app, "b");
	post_each(shell, "1");
	ck_assert_str_eq(queue(), "X1Yb");
}
