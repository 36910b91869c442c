/* Asking the user, and the other ways in which a package comes to hold a permission. */
#include "policy/requests/prompt.h"
#include "tests/policy/scenario.h"

#define BIT(name) PERMISSION_BIT(PERMISSION_##name)

static void set_shell(enum shell_state state)
{
	world.policy->shell = state;
	settle();
}

static bool ask(struct client *client, enum permission permission)
{
	bool pending = prompt_request(client, permission);
	settle();
	return pending;
}

static void answer(enum answer given)
{
	prompt_answer(world.policy, prompt_current(world.policy)->id, given);
	settle();
}

static uint32_t question(void)
{
	const struct prompt *prompt = prompt_current(world.policy);
	return prompt ? prompt->permissions : 0;
}

static void declare(struct client *client, uint32_t undeclared, uint32_t preset)
{
	permission_declare(client->package, undeclared, preset);
	settle();
}

TEST(with_no_shell_nobody_is_asked_and_nothing_is_decided)
{
	ck_assert(!ask(app, PERMISSION_OVERLAY));
	set_shell(SHELL_STARTING);
	ck_assert(ask(app, PERMISSION_OVERLAY));
	set_shell(SHELL_NONE);
	ck_assert_ptr_null(prompt_current(world.policy));
	ck_assert(record_of(app)->what & CHANGE_PERMISSIONS);
	ck_assert_int_eq(package_state(app->package, PERMISSION_OVERLAY), STATE_ASK);
}

static const struct {
	enum answer answer;
	enum permission_state now, next_time;
} answers[] = {
	{ANSWER_DISMISSED, STATE_ASK, STATE_ASK},
	{ANSWER_ALLOW, STATE_GRANTED, STATE_GRANTED},
	{ANSWER_ALLOW_ONCE, STATE_GRANTED, STATE_ASK},
	{ANSWER_DENY, STATE_DENIED, STATE_DENIED},
};

TEST_EACH(an_answer_holds_for_as_long_as_it_says, answers)
{
	set_shell(SHELL_RUNNING);
	ck_assert(ask(app, PERMISSION_CAPTURE));
	answer(row->answer);
	ck_assert_int_eq(package_state(app->package, PERMISSION_CAPTURE), row->now);
	disconnect(app);
	struct client *again = connect_as("org.example.app");
	ck_assert_int_eq(package_state(again->package, PERMISSION_CAPTURE), row->next_time);
	ck_assert_int_eq(ask(again, PERMISSION_CAPTURE), row->next_time == STATE_ASK);
}

TEST(questions_come_in_order_and_each_only_once)
{
	set_shell(SHELL_RUNNING);
	ask(app, PERMISSION_OVERLAY);
	ask(floater, PERMISSION_INPUT);
	ask(app, PERMISSION_OVERLAY);
	uint32_t first = prompt_current(world.policy)->id;
	answer(ANSWER_DISMISSED);
	prompt_answer(world.policy, first, ANSWER_ALLOW);
	ck_assert_ptr_eq(prompt_current(world.policy)->package, floater->package);
	answer(ANSWER_DISMISSED);
	ck_assert_ptr_null(prompt_current(world.policy));
}

TEST(a_decision_or_a_suspension_ends_a_question)
{
	set_shell(SHELL_RUNNING);
	ask(app, PERMISSION_OVERLAY);
	ask(floater, PERMISSION_INPUT);
	decide(app, PERMISSION_OVERLAY, STATE_GRANTED);
	suspend(floater, true);
	ck_assert_ptr_null(prompt_current(world.policy));
	ck_assert(!ask(floater, PERMISSION_INPUT));
}

TEST(only_so_many_questions_wait)
{
	set_shell(SHELL_RUNNING);
	for (int i = 0; i < LIMIT_PROMPTS; i++) {
		ck_assert(ask(connect_as((char[]){(char)('A' + i), '\0'}), PERMISSION_INPUT));
	}
	ck_assert(!ask(app, PERMISSION_INPUT));
	answer(ANSWER_DENY);
	ck_assert(ask(app, PERMISSION_INPUT));
}

TEST(a_loan_lasts_until_the_last_client_goes)
{
	struct client *sibling = connect_as("org.example.app");
	permission_lend(app->package, PERMISSION_OVERLAY);
	disconnect(app);
	add(sibling, OVERLAY);
	disconnect(sibling);
	ck_assert_ptr_null(package_find(world.policy, "org.example.app"));
}

TEST(a_question_goes_with_its_last_asker_though_its_package_stays)
{
	set_shell(SHELL_RUNNING);
	struct client *first = connect_as("org.example.app"), *second = connect_as("org.example.app");
	ask(first, PERMISSION_OVERLAY);
	ask(first, PERMISSION_CAPTURE);
	ask(second, PERMISSION_CAPTURE);
	disconnect(first);
	ck_assert_uint_eq(question(), BIT(CAPTURE));
	disconnect(second);
	ck_assert_ptr_null(prompt_current(world.policy));
	ck_assert_int_eq(package_state(app->package, PERMISSION_CAPTURE), STATE_ASK);
}

TEST(a_question_is_not_put_to_the_next_user)
{
	set_shell(SHELL_RUNNING);
	ask(app, PERMISSION_CAPTURE);
	switch_to("guest");
	ck_assert_ptr_null(prompt_current(world.policy));
}

TEST(a_package_that_keeps_taking_its_question_back_has_to_pause)
{
	set_shell(SHELL_RUNNING);
	for (int i = 0; i < PROMPT_MAX_WITHDRAWALS; i++) {
		struct client *run = connect_as("org.example.flicker");
		ck_assert(ask(run, PERMISSION_INPUT));
		disconnect(run);
	}
	struct client *last = connect_as("org.example.flicker");
	advance(PROMPT_PAUSE - 1);
	ck_assert(!ask(last, PERMISSION_INPUT));
	ck_assert(ask(app, PERMISSION_INPUT));
	advance(1);
	ck_assert(ask(last, PERMISSION_INPUT));
}

TEST_EACH(one_answer_goes_for_all_that_a_package_asks_together, answers)
{
	set_shell(SHELL_RUNNING);
	ask(app, PERMISSION_OVERLAY);
	ask(app, PERMISSION_INPUT);
	answer(row->answer);
	ck_assert_ptr_null(prompt_current(world.policy));
	ck_assert_int_eq(package_state(app->package, PERMISSION_OVERLAY), row->now);
	ck_assert_int_eq(package_state(app->package, PERMISSION_INPUT), row->now);
	ck_assert_int_eq(package_state(app->package, PERMISSION_CAPTURE), STATE_ASK);
}

TEST(an_answer_never_goes_for_more_than_the_user_has_read)
{
	set_shell(SHELL_RUNNING);
	ask(app, PERMISSION_OVERLAY);
	uint32_t read = prompt_current(world.policy)->id;
	ask(app, PERMISSION_INPUT);
	prompt_answer(world.policy, read, ANSWER_ALLOW);
	ck_assert_uint_eq(question(), BIT(OVERLAY) | BIT(INPUT));
	decide(app, PERMISSION_OVERLAY, STATE_GRANTED);
	ck_assert_uint_eq(question(), BIT(INPUT));
}

TEST(what_a_remote_desktop_has_set_up_is_asked_for_with_the_first_that_it_uses)
{
	set_shell(SHELL_RUNNING);
	prompt_foresee(app, PERMISSION_INPUT);
	settle();
	ck_assert_uint_eq(question(), 0);
	ask(app, PERMISSION_OVERLAY);
	ck_assert_uint_eq(question(), BIT(OVERLAY));
	answer(ANSWER_DENY);
	ask(app, PERMISSION_CAPTURE);
	ck_assert_uint_eq(question(), BIT(CAPTURE) | BIT(INPUT));
}

TEST(forgetting_ends_a_loan_at_once)
{
	permission_lend(app->package, PERMISSION_OVERLAY);
	struct window *overlay = add(app, OVERLAY);
	decide(app, PERMISSION_OVERLAY, STATE_ASK);
	ck_assert_int_eq(overlay->hidden_by, HIDDEN_BY_PERMISSION);
}

TEST(what_is_not_declared_is_neither_held_nor_asked_for)
{
	set_shell(SHELL_RUNNING);
	struct window *overlay = add(floater, OVERLAY);
	declare(floater, PERMISSION_BIT(PERMISSION_COUNT) - 1, 0);
	ck_assert_int_eq(overlay->hidden_by, HIDDEN_BY_PERMISSION);
	expect_refusal(try_add(floater, OVERLAY), RESULT_PERMISSION_DENIED, REASON_NOT_DECLARED,
	               "manifest");
	ck_assert(!ask(floater, PERMISSION_CAPTURE));
	ck_assert(post(floater, "toasts need no declaring", TOAST_SHORT));
}

TEST(a_preset_grant_holds_unless_the_user_denies_it)
{
	declare(app, 0, PERMISSION_BIT(PERMISSION_OVERLAY));
	struct window *overlay = add(app, OVERLAY);
	decide(app, PERMISSION_OVERLAY, STATE_DENIED);
	ck_assert(!window_visible(overlay));
	decide(app, PERMISSION_OVERLAY, STATE_ASK);
	ck_assert(window_visible(overlay));
}

TEST(nothing_takes_a_permission_from_the_shells_package)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	declare(own, PERMISSION_BIT(PERMISSION_COUNT) - 1, 0);
	suspend(own, true);
	ck_assert(!own->package->suspended);
	for (int i = 0; i < PERMISSION_COUNT; i++) {
		decide(own, i, STATE_DENIED);
		ck_assert(package_holds(own->package, i));
	}
}

TEST(a_text_toast_waits_for_a_starting_shell_and_then_has_its_whole_time)
{
	set_shell(SHELL_STARTING);
	struct toast *toast = post(app, "wait for me", TOAST_SHORT);
	advance(10L * TOAST_SHORT);
	ck_assert(!toast->showing);
	set_shell(SHELL_RUNNING);
	advance(TOAST_SHORT - 1);
	ck_assert_ptr_eq(toast_showing(world.policy), toast);
	advance(1);
	ck_assert_ptr_null(toast_showing(world.policy));
}

TEST(a_custom_toast_does_not_wait_for_the_shell)
{
	set_shell(SHELL_STARTING);
	ck_assert(post(app, NULL, TOAST_SHORT)->showing);
}

TEST(only_the_shells_visible_card_counts_as_a_prompt_on_screen)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	add(shell, TYPE_STATUS_BAR_ADDITIONAL);
	add(own, OVERLAY);
	struct window *card = add(own, TYPE_STATUS_BAR_ADDITIONAL, .blank = true);
	update(card, hide_overlays, true);
	add(own, TYPE_STATUS_BAR_ADDITIONAL); /* a panel, which must not hold captures up */
	ck_assert(!prompt_is_on_screen(world.policy));
	draw(card, 100, 100);
	ck_assert(prompt_is_on_screen(world.policy));
}

TEST(an_answer_to_no_question_is_ignored)
{
	set_shell(SHELL_RUNNING);
	prompt_answer(world.policy, 1, ANSWER_ALLOW);
	ck_assert(ask(app, PERMISSION_OVERLAY));
}

TEST(a_system_package_types_unasked_until_the_user_decides)
{
	ck_assert(package_types_unasked(shell->package) && !package_types_unasked(app->package));
	decide(shell, PERMISSION_INPUT, STATE_DENIED);
	ck_assert(!package_types_unasked(shell->package));
}

TEST(x11_holds_nothing_whatever_the_user_decides)
{
	struct client *x11 = connect_as(X11_PACKAGE);
	decide(x11, PERMISSION_OVERLAY, STATE_GRANTED);
	ck_assert(!package_holds(x11->package, PERMISSION_OVERLAY));
}
