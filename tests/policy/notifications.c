/* What is kept, and how it shows. */
#include <stdio.h>

#include "policy/desktop/activation.h"
#include "policy/requests/notification.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define notify(client, name, ...) \
	try_notify(client, 0, (struct notification_content){.summary = name __VA_OPT__(, ) __VA_ARGS__})
#define PLAIN .timeout = -1 /* NOLINT(bugprone-macro-parentheses): it is a designator. */
#define CRITICAL .urgency = URGENCY_CRITICAL
#define ACTION .actions = {{"yes", "Yes"}}, .action_count = 1

static struct notification *try_notify(struct client *client, uint32_t id,
                                       struct notification_content content)
{
	struct notification *notification =
		notification_post(&(struct notification_sender){.package = client->package}, id, &content,
	                      world.now, &world.refusal);
	settle();
	return notification;
}

/* The current user's summaries, the newest first, with a star before each that shows. */
static const char *kept(void)
{
	static char text[200];
	size_t length = 0;
	text[0] = '\0';
	list_each (each, &world.policy->notifications.kept, struct notification, link) {
		if (notification_is_present(each)) {
			length += snprintf(text + length, sizeof text - length, "%s%s",
			                   each->showing ? "*" : "", each->content.summary);
		}
	}
	return text;
}

#define expect_kept(expected) ck_assert_str_eq(kept(), expected)

TEST(a_plain_one_is_a_toast_and_is_kept_unless_it_is_transient)
{
	notify(app, "a", PLAIN);
	notify(app, "b", PLAIN, .transient = true);
	expect_kept("b*a");
	advance(TOAST_SHORT);
	expect_kept("*ba");
	advance(TOAST_SHORT);
	expect_kept("a");
}

TEST(a_card_leaves_in_its_time_unless_it_is_critical_or_has_none)
{
	notify(app, "a", ACTION, .timeout = 500);
	notify(app, "b", CRITICAL, .timeout = 500);
	notify(app, "c", .timeout = 0);
	ck_assert_int_eq(world.policy->toast_count, 0);
	advance(499);
	expect_kept("*c*b*a");
	advance(1);
	expect_kept("*c*ba");
	notify(app, "d", ACTION, PLAIN);
	advance(NOTIFICATION_CARD_MS);
	expect_kept("d*c*ba");
	ck_assert_int_eq(policy_deadline(world.policy), TIME_NEVER);
}

TEST(a_flood_of_critical_cards_leaves_another_apps_on_screen)
{
	notify(floater, "x");
	for (int i = 0; i < 4; i++) {
		notify(app, "a", CRITICAL);
	}
	expect_kept("*a*aaa*x");
}

TEST(the_51st_takes_the_place_of_the_apps_oldest_that_is_not_critical)
{
	uint32_t foreign = notify(floater, "x", PLAIN)->id, critical = notify(app, "c", CRITICAL)->id;
	uint32_t oldest = notify(app, "a", PLAIN)->id;
	for (int i = 0; i < 49; i++) {
		ck_assert_ptr_nonnull(notification_find(world.policy, oldest));
		ck_assert_int_eq(notify(app, "b", PLAIN)->alert, ALERT_TOAST);
	}
	ck_assert_ptr_null(notification_find(world.policy, oldest));
	ck_assert(notification_find(world.policy, foreign) &&
	          notification_find(world.policy, critical));
	ck_assert_int_eq(world.policy->notifications.count, 51);
}

TEST(the_51st_is_refused_if_all_are_critical)
{
	for (int i = 0; i < 50; i++) {
		notify(app, "c", CRITICAL);
	}
	expect_refusal(notify(app, "a"), RESULT_PERMISSION_DENIED, REASON_LIMIT, "limit of 50");
}

TEST(a_full_shade_takes_nothing_from_one_app_for_another)
{
	for (int i = 0; i < LIMIT_NOTIFICATIONS / 50; i++) {
		struct client *client = connect_as((char[]){'p', (char)('a' + i), '\0'});
		for (int j = 0; j < 50; j++) {
			notify(client, "a");
		}
	}
	expect_refusal(notify(app, "a"), RESULT_PERMISSION_DENIED, REASON_LIMIT, "limit of 1000");
}

TEST(a_replacement_keeps_its_place_and_may_change_its_kind)
{
	uint32_t id = notify(app, "a", PLAIN)->id;
	notify(app, "b", PLAIN);
	try_notify(app, id, (struct notification_content){.summary = "c", CRITICAL});
	expect_kept("*b*c");
	ck_assert_int_eq(world.policy->toast_count, 1);
}

TEST(only_critical_ones_pass_do_not_disturb)
{
	notify(app, "a");
	notification_set_quiet(world.policy, true);
	notify(app, "b", PLAIN);
	notify(app, "t", PLAIN, .transient = true);
	notify(app, "c", CRITICAL);
	expect_kept("*cba");
	notification_set_quiet(world.policy, false);
	settle();
	expect_kept("*cba");
}

TEST(under_the_keyguard_no_text_is_queued_and_cards_wait)
{
	policy_set_shell(world.policy, SHELL_RUNNING);
	notify(app, "a", PLAIN);
	locking_draw_curtain(world.policy);
	notify(app, "b", PLAIN);
	struct notification *card = notify(app, "c", ACTION, PLAIN);
	ck_assert_int_eq(world.policy->toast_count, 0);
	ck_assert(!notification_invoke(card, "yes", world.now, &world.refusal));
	advance(NOTIFICATION_CARD_MS);
	expect_kept("cba");
	locking_lift_curtain(world.policy);
	settle();
	expect_kept("*cba");
}

TEST(each_user_has_their_own)
{
	uint32_t id = notify(app, "a", CRITICAL)->id;
	switch_to("kim");
	ck_assert_uint_ne(try_notify(app, id, (struct notification_content){.summary = "k"})->id, id);
	expect_kept("*k");
	notification_clear(world.policy, NULL);
	switch_to("default");
	expect_kept("*a");
}

TEST(suspension_and_the_permission_close_and_refuse_them)
{
	notify(app, "a");
	notify(shell, "b");
	suspend(app, true);
	expect_kept("*b");
	expect_refusal(notify(app, "a"), RESULT_PERMISSION_DENIED, REASON_SUSPENDED, "unsuspend");
	decide(shell, PERMISSION_NOTIFICATIONS, STATE_DENIED);
	expect_kept("");
}

TEST(an_action_closes_all_but_a_resident_one_and_invites_its_app_for_a_moment)
{
	policy_set_shell(world.policy, SHELL_RUNNING);
	struct notification *resident = notify(app, "a", ACTION, .resident = true);
	struct notification *other = notify(app, "b", ACTION);
	ck_assert_uint_eq(activation_ticket_from(app->package), 0);
	ck_assert(!notification_invoke(other, "no", world.now, &world.refusal));
	ck_assert(notification_invoke(other, "yes", world.now, &world.refusal));
	ck_assert(notification_invoke(resident, "yes", world.now, &world.refusal));
	settle();
	expect_kept("a");
	ck_assert_uint_ne(activation_ticket_from(app->package), 0);
	advance(10000);
	ck_assert_uint_eq(activation_ticket_from(app->package), 0);
}
