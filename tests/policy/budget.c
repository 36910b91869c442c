/* What a package may cost the compositor. */
#include "policy/model/budget.h"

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
