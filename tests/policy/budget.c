/* What a package may cost the compositor. */
#include "policy/model/budget.h"

#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

TEST(a_packages_connections_share_its_limit_of_objects)
{
	struct client *sibling = connect_as("org.example.app");
	ck_assert(budget_count(sibling, LIMIT_OBJECTS - 2 * LIMIT_CONNECTION_OBJECTS));
	ck_assert(!budget_count(app, 1));
	ck_assert(budget_count(floater, 1));
	disconnect(sibling);
	ck_assert(budget_count(app, LIMIT_OBJECTS - LIMIT_CONNECTION_OBJECTS - 1));
}

TEST(a_package_may_use_its_allowance_in_every_round)
{
	for (int round = 1; round <= 1000; round++) {
		ck_assert(budget_spend(app->package, round, LIMIT_ROUND_MS, round));
	}
}

TEST(time_past_the_allowance_adds_up_over_requests_and_rounds)
{
	ck_assert(budget_spend(app->package, 1, LIMIT_ROUND_MS, 0));
	ck_assert(budget_spend(app->package, 1, LIMIT_DELAY_MS - 1, 0));
	ck_assert(budget_spend(app->package, 2, LIMIT_ROUND_MS + 1, LIMIT_DELAY_MEMORY_MS - 1));
	ck_assert(!budget_spend(app->package, 2, 1, LIMIT_DELAY_MEMORY_MS));
	ck_assert(budget_spend(floater->package, 2, LIMIT_DELAY_MS, LIMIT_DELAY_MEMORY_MS));
}

TEST(delays_are_forgotten_after_a_while_without_one)
{
	for (int round = 1; round <= 3; round++) {
		ck_assert(budget_spend(app->package, round, LIMIT_ROUND_MS + LIMIT_DELAY_MS,
		                       (int64_t)round * LIMIT_DELAY_MEMORY_MS));
	}
}

TEST(the_hog_is_the_largest_packages_newest_connection_unless_another_is_far_larger)
{
	struct client *sibling = connect_as("org.example.app");
	ck_assert_ptr_null(budget_find_hog(world.policy, 32768));
	budget_count(floater, 3000);
	budget_count(app, 2000);
	budget_count(sibling, 1500);
	ck_assert_ptr_eq(budget_find_hog(world.policy, 32768), sibling);
	budget_count(app, 2000);
	ck_assert_ptr_eq(budget_find_hog(world.policy, 32768), app);
}

TEST(the_shell_has_no_budget)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	ck_assert(budget_count(own, LIMIT_OBJECTS));
	ck_assert(budget_spend(own->package, 1, 1000000, 0));
	ck_assert_ptr_null(budget_find_hog(world.policy, 32768));
}

TEST(memory_counts_as_objects)
{
	ck_assert_int_eq(budget_weigh(LIMIT_OBJECT_BYTES - 1), 0);
	ck_assert_int_eq(budget_weigh((size_t)3 * LIMIT_OBJECT_BYTES), 3);
	ck_assert_int_eq(budget_weigh(SIZE_MAX), LIMIT_OBJECTS);
}

static struct client *lock_beside_app(void)
{
	struct client *locker = connect_as("org.example.app");
	struct refusal refusal;
	ck_assert(locking_take(locker, &refusal));
	return locker;
}

TEST(the_locks_account_is_only_for_who_holds_it)
{
	struct client *locker = lock_beside_app();
	ck_assert(budget_holds_lock(locker));
	ck_assert(!budget_holds_lock(app));
	locking_open(locker);
	ck_assert(!budget_holds_lock(locker));
}

TEST(a_locker_rests_for_its_delays_past_the_grace)
{
	struct cost lock = {0};
	ck_assert(budget_spend_locked(&lock, 1, LIMIT_ROUND_MS + LIMIT_LOCK_GRACE_MS, 0));
	ck_assert_int_eq(budget_rest(&lock, 1), 0);
	ck_assert(budget_spend_locked(&lock, 1, 10, 1000));
	ck_assert_int_eq(budget_rest(&lock, 1), 40);
	ck_assert_int_eq(budget_rest(&lock, 2), 0);
	ck_assert(budget_spend_locked(&lock, 2, LIMIT_ROUND_MS, 1000));
	ck_assert_int_eq(budget_rest(&lock, 2), 0);
}

TEST(a_slow_locker_stays_for_ever_and_leaves_the_others_most_of_the_time)
{
	struct cost lock = {0};
	int64_t now = 0, delays = 0;
	for (int round = 1; round <= 1000; round++) {
		now += LIMIT_ROUND_MS + LIMIT_DELAY_MS;
		delays += LIMIT_DELAY_MS;
		ck_assert(budget_spend_locked(&lock, round, LIMIT_ROUND_MS + LIMIT_DELAY_MS, now));
		now += budget_rest(&lock, round);
	}
	ck_assert_int_le(delays * LIMIT_LOCK_REST, now);
}

TEST(a_locker_that_gets_around_its_rests_goes)
{
	struct cost lock = {0};
	int round = 1;
	while (budget_spend_locked(&lock, round, LIMIT_ROUND_MS + 500, round * 600L)) {
		ck_assert_int_le(++round, 6);
	}
	ck_assert_int_eq(round, 6);
}

TEST(a_locker_answers_only_for_its_own_objects)
{
	struct client *locker = lock_beside_app();
	ck_assert(!budget_count(app, LIMIT_OBJECTS));
	ck_assert(budget_count(locker, LIMIT_OBJECTS - LIMIT_CONNECTION_OBJECTS));
	ck_assert(!budget_count(locker, 1));
}

TEST(a_locker_is_the_last_of_its_package_to_go_for_descriptors)
{
	struct client *locker = lock_beside_app();
	budget_count(locker, 3000);
	ck_assert_ptr_eq(budget_find_hog(world.policy, 32768), app);
	disconnect(app);
	ck_assert_ptr_eq(budget_find_hog(world.policy, 32768), locker);
}
