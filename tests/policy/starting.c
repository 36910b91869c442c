/* A launch's starting window, from the shell's activity into the program's. */
#include "policy/windows/starting.h"
#include "tests/policy/scenario.h"

static struct window *add_card(void)
{
	return add(shell, STARTING, .token = start_activity(shell)->text, .width = 300, .height = 200,
	           .flags = FLAG_NOT_FOCUSABLE);
}

static struct window *open_under(const struct window *card)
{
	starting_claim(floater, NULL, starting_find(world.policy, card->token->text));
	return add(floater, BASE, .token = start_activity(floater)->text, .blank = true);
}

TEST(it_moves_into_the_programs_activity_and_goes_when_that_has_drawn)
{
	struct window *card = add_card();
	struct token *placeholder = card->token;
	struct window *main = open_under(card);
	ck_assert_ptr_eq(card->token, main->token);
	starting_abandon(world.policy, card->id);
	revoke_token(placeholder);
	expect_stack(card, main);
	draw(main, 10, 10);
	expect_removed(card, REMOVAL_ACTIVITY_DRAWN);
}

TEST(the_program_opens_in_its_place_behind_what_the_user_has_turned_to)
{
	struct window *older = add_activity(app), *card = add_card(), *newer = add_activity(app);
	struct window *main = open_under(card);
	expect_stack(newer, card, main, older);
}

TEST(the_front_and_the_keyboard_pass_straight_to_the_program)
{
	struct window *before = add_activity(app);
	struct window *main = open_under(add_card());
	ck_assert_ptr_eq(world.policy->front_activity, before->token);
	ck_assert_ptr_eq(world.policy->focus, before);
	draw(main, 10, 10);
	ck_assert_ptr_eq(world.policy->focus, main);
	ck_assert(app->package->left_behind);
}

TEST(it_goes_if_the_program_has_no_use_for_it)
{
	struct window *open = add_activity(app), *first = add_card(), *second = add_card();
	starting_claim(app, open, first->id);
	starting_claim(floater, NULL, second->id);
	add(floater, OVERLAY, .blank = true);
	expect_removed(first, REMOVAL_ACTIVITY_DRAWN);
	expect_removed(second, REMOVAL_ACTIVITY_DRAWN);
}

TEST(it_gives_up_after_ten_seconds_even_in_the_programs_activity)
{
	struct window *card = add_card();
	struct window *main = open_under(card);
	ck_assert_int_eq(policy_deadline(world.policy), STARTING_TIMEOUT);
	advance(STARTING_TIMEOUT - 1);
	expect_stack(card, main);
	advance(1);
	expect_removed(card, REMOVAL_NOT_STARTED);
	ck_assert_int_eq(policy_deadline(world.policy), TIME_NEVER);
}

TEST(it_goes_with_its_program_or_its_user)
{
	shell = connect_as(SHELL_PACKAGE);
	struct window *first = add_card(), *second = add_card();
	starting_abandon(world.policy, first->id);
	settle();
	expect_removed(first, REMOVAL_NOT_STARTED);
	policy_switch_user(world.policy, &(struct user){"kim"});
	settle();
	expect_removed(second, REMOVAL_NOT_STARTED);
}
