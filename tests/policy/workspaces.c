/* Workspaces: what shows on which, who has the keyboard there, and who may take the user along. */
#include "policy/desktop/activation.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "policy/overrides/ruling.h"
#include "policy/showing/occupancy.h"
#include "policy/windows/locking.h"
#include "policy/windows/starting.h"
#include "tests/policy/scenario.h"

#define expect_workspace(number) ck_assert_int_eq(world.policy->workspace, number)
#define expect_focus(window) ck_assert_ptr_eq(world.policy->focus, window)

static void go(int number)
{
	ck_assert(workspace_switch(world.policy, number, &world.refusal));
	settle();
}

static void send(struct window *window, int number)
{
	ck_assert(adjust_workspace(window, number, &world.refusal));
	settle();
}

static void redeem(struct window *window, uint64_t ticket)
{
	activation_redeem(window->client, window, ticket);
	settle();
}

static struct window *add_small(struct client *client)
{
	return add_plain(client, NULL, 300, 200);
}

TEST(each_shows_its_own_activities_and_gives_the_keyboard_back)
{
	struct window *lower = add_activity(app), *upper = add_activity(app);
	go(2);
	expect_hidden(lower, WORKSPACE);
	expect_focus(NULL);
	ck_assert_ptr_null(tap(100, 100));
	struct window *other = add_activity(floater);
	expect_focus(other);
	go(1);
	expect_hidden(other, WORKSPACE);
	expect_shown(lower);
	expect_focus(upper);
}

TEST(an_activity_moves_with_its_dialogs_and_gets_new_ones_there)
{
	struct window *staying = add_small(floater), *main = add_small(app);
	struct window *dialog = add_plain(app, main, 100, 100);
	send(dialog, 3);
	struct window *later = add_plain(app, main, 100, 100);
	expect_workspace(1);
	expect_hidden(main, WORKSPACE);
	expect_hidden(later, WORKSPACE);
	expect_focus(staying);
	go(3);
	expect_shown(dialog);
	expect_focus(later);
}

TEST(overlays_toasts_and_bars_show_on_all)
{
	struct window *overlay = add(floater, OVERLAY, AT(0, 0, 50, 50));
	struct window *bar = add(shell, STATUS_BAR, .height = 30);
	struct window *toast = add(app, TOAST, .token = post(app, NULL, TOAST_LONG)->token->text);
	go(5);
	expect_shown(overlay);
	expect_shown(bar);
	expect_shown(toast);
	expect_refusal(adjust_workspace(overlay, 2, &world.refusal), RESULT_INVALID_TYPE,
	               REASON_WRONG_KIND, "ordinary window");
}

TEST(a_pinned_window_comes_along_without_the_keyboard_and_stays_where_it_is_unpinned)
{
	struct window *there = add_activity(floater);
	send(there, 2);
	struct window *video = add_small(app);
	ck_assert(pin_for_user(video, &world.refusal));
	task_activate(video->token);
	go(2);
	expect_shown(video);
	expect_focus(there);
	expect_refusal(adjust_workspace(video, 3, &world.refusal), RESULT_INVALID_TYPE,
	               REASON_WRONG_KIND, "unpin it first");
	pin_lift_for_user(video);
	go(1);
	expect_hidden(video, WORKSPACE);
}

TEST(an_app_cannot_pin_itself_onto_an_empty_workspace_long_after_it_was_left)
{
	struct window *video = add_small(app);
	go(2);
	advance(PIN_GRACE + 1);
	expect_refusal(pin_for_app(video, &world.refusal), RESULT_PERMISSION_DENIED,
	               REASON_NOT_IN_FRONT, "background");
}

TEST(the_user_is_taken_to_what_they_activate_but_steps_only_through_what_is_here)
{
	struct window *far = add_activity(app);
	go(2);
	struct window *near = add_activity(floater);
	task_cycle(world.policy, false);
	task_end_cycle(world.policy);
	settle();
	expect_focus(near);
	ck_assert(adjust_focus(far, &world.refusal));
	settle();
	expect_workspace(1);
	expect_focus(far);
}

TEST(an_app_only_calls_from_elsewhere_even_if_it_is_in_front_or_may_float)
{
	struct window *own = add_activity(app), *floating = add_activity(floater);
	go(2);
	add_activity(app);
	redeem(own, activation_ticket_from(app->package));
	redeem(floating, activation_ticket_from(floater->package));
	expect_workspace(2);
	ck_assert(own->token->wants_attention && floating->token->wants_attention);
	ck_assert_uint_eq(occupancy_summary(world.policy).calling, 1 << 1);
}

TEST(a_ticket_leads_away_if_the_user_has_just_acted_in_its_app)
{
	struct window *browser = add_activity(app);
	go(2);
	struct window *mail = add_activity(connect_as("org.example.mail"));
	tap(100, 100);
	advance(ACTIVATION_ACT_GRACE + 1);
	redeem(browser, activation_ticket_from(mail->package));
	expect_workspace(2);
	tap(100, 100);
	redeem(browser, activation_ticket_from(floater->package));
	expect_workspace(2);
	redeem(browser, activation_ticket_from(mail->package));
	expect_workspace(1);
	expect_focus(browser);
	ck_assert_uint_eq(occupancy_summary(world.policy).calling, 0);
}

TEST(no_ticket_or_key_from_before_a_switch_fetches_the_user_back)
{
	struct window *window = add_activity(floater);
	activation_note_act(window, world.now);
	uint64_t ticket = activation_ticket_from_user(world.policy);
	go(2);
	redeem(window, ticket);
	redeem(window, activation_ticket_from(floater->package));
	expect_workspace(2);
}

TEST(a_call_comes_to_the_locked_screen_from_any_workspace)
{
	decide(app, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	struct window *call =
		add(app, BASE, .token = start_activity(app)->text, .flags = FLAG_SHOW_WHEN_LOCKED);
	go(2);
	ck_assert(locking_take(shell, &world.refusal));
	settle();
	expect_hidden(call, WORKSPACE);
	redeem(call, 0);
	expect_shown(call);
	expect_workspace(2);
}

TEST(a_program_opens_where_its_starting_window_was)
{
	struct window *card = add(shell, STARTING, .token = start_activity(shell)->text);
	go(2);
	starting_claim(app, NULL, card->id);
	struct window *main = add(app, BASE, .token = start_activity(app)->text, .blank = true);
	draw(main, 10, 10);
	ck_assert_int_eq(main->token->workspace, 1);
	expect_hidden(main, WORKSPACE);
}

TEST(a_rule_sends_an_activity_once_and_the_user_stays)
{
	static const struct rule rule = {"mail", .sets = {RULE_WORKSPACE, .workspace = 4}};
	static const struct window_names names = {"", "", ""};
	ruling_set_rules(world.policy, &rule, 1);
	struct window_request request = window_plain_request(NULL);
	struct window *main = ruling_add(app, &request, &names, &world.refusal);
	settle();
	redeem(main, activation_ticket_from_user(world.policy));
	draw(main, 100, 100);
	ck_assert_int_eq(main->token->workspace, 4);
	expect_workspace(1);

	send(main, 1);
	request = window_plain_request(main);
	draw(ruling_add(app, &request, &names, &world.refusal), 50, 50);
	expect_shown(main);
}

TEST(a_window_that_is_being_moved_comes_along_and_one_being_resized_is_let_go)
{
	struct window *window = add_small(app);
	press(TOUCH_POINTER, window->frame.x + 5, window->frame.y + 5);
	ck_assert(touch_begin_drag(window, TOUCH_POINTER, 0));
	go(2);
	expect_focus(window);
	release(TOUCH_POINTER);

	press(TOUCH_POINTER, window->frame.x + 5, window->frame.y + 5);
	ck_assert(touch_begin_drag(window, TOUCH_POINTER, EDGE_LEFT));
	go(3);
	expect_hidden(window, WORKSPACE);
	ck_assert_ptr_null(touch_contact(world.policy, TOUCH_POINTER)->window);
}

TEST(a_fullscreen_window_hides_the_bar_only_on_its_own)
{
	struct window *bar = add(shell, STATUS_BAR, .height = 30), *film = add_small(app);
	set_mode(film, MODE_FULLSCREEN);
	go(2);
	expect_shown(bar);
	go(1);
	expect_hidden(bar, FULLSCREEN);
}

TEST(single_mode_gathers_all_on_the_first_and_keeps_the_front)
{
	struct window *first = add_small(app);
	go(2);
	struct window *second = add_small(floater);
	task_set_single(world.policy, true);
	settle();
	expect_workspace(1);
	expect_shown(first);
	expect_focus(second);
	expect_refusal(workspace_switch(world.policy, 2, &world.refusal), RESULT_INVALID_DISPLAY,
	               REASON_WRONG_KIND, "single mode");
}

TEST(a_user_comes_back_to_their_own_and_learns_nothing_of_the_others)
{
	add_small(app);
	go(3);
	struct window *last = add_small(app);
	ck_assert_uint_eq(occupancy_summary(world.policy).used, 1 << 1 | 1 << 3);
	switch_to("guest");
	task_activate(last->token);
	settle();
	ck_assert_uint_eq(occupancy_summary(world.policy).used, 1 << 1);
	switch_to("default");
	expect_focus(last);
}

TEST(there_are_nine)
{
	go(LIMIT_WORKSPACES);
	expect_refusal(workspace_switch(world.policy, 10, &world.refusal), RESULT_INVALID_DISPLAY,
	               REASON_UNKNOWN, "from 1 to 9");
	expect_refusal(workspace_switch(world.policy, 0, &world.refusal), RESULT_INVALID_DISPLAY,
	               REASON_UNKNOWN, "from 1 to 9");
}
