/* Alt+Tab with a view and without, and the overview. */
#include "policy/desktop/switcher.h"

#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/overrides/pin.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define expect_listed(...) \
	do { \
		const struct window *wanted[] = {__VA_ARGS__}; \
		ck_assert_int_eq(world.policy->switcher.count, COUNT(wanted)); \
		ck_assert_mem_eq(world.policy->switcher.tasks, wanted, sizeof(wanted)); \
	} while (0)

#define expect_selected(task) ck_assert_ptr_eq(switcher_selected(world.policy), task)
#define expect_closed() ck_assert_int_eq(world.policy->switcher.mode, SWITCHER_CLOSED)

static void step(bool backward)
{
	switcher_step(world.policy, backward);
	settle();
}

static void end_with(void (*end)(struct policy *policy))
{
	end(world.policy);
	settle();
}

static void open_overview(void)
{
	switcher_set_view(world.policy, true);
	switcher_open_overview(world.policy, NULL);
	settle();
}

static const struct {
	bool has_view;
} shells[] = {{false}, {true}};

TEST(with_a_view_nothing_moves_until_the_release)
{
	struct window *a = add_activity(app), *b = add_activity(app), *c = add_activity(app);
	switcher_set_view(world.policy, true);
	step(false);
	step(false);
	expect_listed(c, b, a);
	expect_selected(a);
	expect_stack(c, b, a);
	end_with(switcher_release);
	expect_stack(a, c, b);
	expect_closed();
}

TEST_EACH(the_steps_end_on_the_same_activity_with_a_view_and_without, shells)
{
	struct window *pinned = add_plain(app, NULL, 100, 100);
	ck_assert(pin_for_user(pinned, &world.refusal));
	settle();
	struct window *a = add_activity(floater), *b = add_activity(floater);
	task_activate(b->token);
	switcher_set_view(world.policy, row->has_view);
	settle();
	step(false);
	end_with(switcher_release);
	expect_stack(pinned, a, b);
	step(true);
	end_with(switcher_release);
	ck_assert_ptr_eq(world.policy->focus, pinned);
}

TEST_EACH(cancelling_leaves_the_stack_and_the_focus_as_they_were, shells)
{
	struct window *a = add_activity(app), *b = add_activity(app), *c = add_activity(app);
	struct window *note = add(floater, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_NOT_TOUCH_MODAL);
	task_minimize(a->token);
	switcher_set_view(world.policy, row->has_view);
	settle();
	ck_assert_ptr_eq(world.policy->focus, note);
	step(false);
	step(false);
	end_with(switcher_cancel);
	end_with(switcher_release);
	expect_stack(note, c, b, a);
	expect_hidden(a, MINIMIZED);
	ck_assert_ptr_eq(world.policy->focus, note);
}

TEST_EACH(with_none_in_front_the_first_step_comes_to_the_first, shells)
{
	struct window *a = add_activity(app), *b = add_activity(app);
	task_minimize(a->token);
	task_minimize(b->token);
	switcher_set_view(world.policy, row->has_view);
	settle();
	step(false);
	end_with(switcher_release);
	ck_assert_ptr_eq(world.policy->focus, a);
}

TEST(the_release_picks_even_if_the_view_has_gone_meanwhile)
{
	struct window *a = add_activity(app), *b = add_activity(app);
	switcher_set_view(world.policy, true);
	step(false);
	switcher_set_view(world.policy, false);
	settle();
	end_with(switcher_release);
	expect_stack(a, b);
}

TEST(the_selection_stays_with_its_activity_or_else_in_its_place)
{
	struct window *a = add_activity(app), *b = add_activity(app), *c = add_activity(app);
	open_overview();
	switcher_move(world.policy, 1);
	remove_window(c);
	expect_selected(b);
	remove_window(b);
	expect_selected(a);
	switcher_move(world.policy, INT32_MAX);
	expect_selected(a);
	remove_window(a);
	expect_closed();
}

TEST(steps_keep_to_the_workspace_and_the_overview_reaches_all)
{
	struct window *away = add_activity(app), *a = add_activity(app), *b = add_activity(app);
	ck_assert(workspace_send(away->token, 2, &world.refusal));
	switcher_set_view(world.policy, true);
	settle();
	step(false);
	expect_listed(b, a);
	open_overview();
	expect_listed(b, a, away);
	switcher_pick(away);
	settle();
	ck_assert_int_eq(world.policy->workspace, 2);
	ck_assert_ptr_eq(world.policy->focus, away);
}

TEST(the_overview_gives_way_to_a_new_activity_a_new_user_and_the_keyguard)
{
	add_activity(app);
	open_overview();
	struct window *task = add_activity(app);
	expect_closed();
	open_overview();
	ck_assert(switcher_offers(task));
	switch_to("kim");
	expect_closed();
	open_overview();
	ck_assert(!switcher_offers(task));
	ck_assert(locking_take(shell, &world.refusal));
	settle();
	expect_closed();
	open_overview();
	expect_closed();
}

TEST(the_overview_ends_with_its_display)
{
	struct display *second = plug("second", 1280, 800, 600);
	switcher_set_view(world.policy, true);
	switcher_open_overview(world.policy, second);
	settle();
	ck_assert_ptr_eq(world.policy->switcher.display, second);
	unplug(second);
	expect_closed();
}

TEST(only_the_most_recent_activities_are_listed_past_the_limit)
{
	struct window *oldest = add_plain(app, NULL, 10, 10);
	/* Checking the invariants after each would take seconds. */
	for (int i = 0; i < LIMIT_SWITCHER; i++) {
		struct window_request request = {.params = oldest->params, .plain = true};
		window_set_content(window_add(app, &request, &world.refusal), oldest->content);
	}
	open_overview();
	ck_assert_int_eq(world.policy->switcher.count, LIMIT_SWITCHER);
	ck_assert(!switcher_offers(oldest));
}
