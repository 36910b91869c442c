/* The session lock and the curtain. */
#include <sys/resource.h>

#include "policy/showing/keyguard.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static struct client *locker;

static struct window *lock(void)
{
	locker = connect_as("org.example.locker");
	ck_assert_msg(locking_take(locker, &world.refusal), "%s", world.refusal.message);
	struct window *window = accepted(locking_add_window(locker, NULL, &world.refusal));
	draw(window, 1280, 720);
	return window;
}

static void draw_curtain(void)
{
	world.policy->shell = SHELL_RUNNING;
	locking_draw_curtain(world.policy);
	settle();
}

static struct window *add_call(uint32_t flags)
{
	decide(app, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	return add(app, BASE, .token = start_activity(app)->text, .flags = flags, AT(0, 0, 300, 300));
}

TEST(a_lock_hides_all_below_it_and_takes_the_input)
{
	struct window *base = add_activity(app), *overlay = add(floater, OVERLAY, AT(0, 0, 9, 9));
	struct window *bar = add(shell, STATUS_BAR, .gravity = GRAVITY_TOP, .height = 30);
	press(0, 5, 5);
	struct window *screen = lock();
	expect_hidden(base, KEYGUARD);
	expect_hidden(overlay, KEYGUARD);
	expect_hidden(bar, KEYGUARD);
	expect_frame(screen, 0, 0, 1280, 720);
	expect_frame(base, 0, 30, 1280, 690);
	ck_assert_ptr_null(touch_contact(world.policy, 0)->window);
	ck_assert_ptr_eq(world.policy->focus, screen);
	locking_open(locker);
	settle();
	expect_stack(bar, overlay, base);
	expect_shown(base);
}

TEST(only_the_locker_opens_it_and_one_that_dies_leaves_it_to_the_next)
{
	struct window *base = add_activity(app);
	lock();
	expect_refusal(locking_take(app, &world.refusal), RESULT_MULTIPLE_SINGLETON, REASON_EXISTS,
	               "org.example.locker has locked");
	ck_assert_ptr_null(locking_add_window(app, NULL, &world.refusal));
	locking_open(app);
	locking_lift_curtain(world.policy);
	disconnect(locker);
	expect_hidden(base, KEYGUARD);
	ck_assert_ptr_null(world.policy->focus);
	lock();
	locking_open(locker);
	settle();
	expect_shown(base);
}

TEST(a_sandbox_needs_the_system_permission_to_lock)
{
	struct client *boxed = client_connect(world.policy, "org.example.boxed", true);
	expect_refusal(locking_take(boxed, &world.refusal), RESULT_PERMISSION_DENIED,
	               REASON_NOT_GRANTED, "system");
	decide(boxed, PERMISSION_SYSTEM, STATE_GRANTED);
	ck_assert(locking_take(boxed, &world.refusal));
}

TEST(show_when_locked_lifts_an_overlay_only_while_it_is_granted)
{
	struct window *button = add(floater, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_SHOW_WHEN_LOCKED);
	struct window *screen = lock();
	expect_hidden(button, KEYGUARD);
	decide(floater, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	expect_stack(button, screen);
	expect_shown(button);
	decide(floater, PERMISSION_LOCK_SCREEN, STATE_DENIED);
	expect_hidden(button, KEYGUARD);
}

TEST(the_keyboard_leaves_the_locker_only_for_a_window_that_is_touched_and_comes_back)
{
	decide(floater, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	struct window *screen = lock();
	struct window *modal = add(floater, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_SHOW_WHEN_LOCKED);
	ck_assert_ptr_eq(world.policy->focus, screen);
	tap(5, 5);
	ck_assert_ptr_eq(world.policy->focus, modal);
	ck_assert_ptr_eq(tap(600, 600), screen);
	ck_assert_ptr_eq(world.policy->focus, screen);
}

TEST(a_window_that_has_given_the_keyboard_back_needs_another_touch)
{
	struct window *screen = lock(), *call = add_call(FLAG_SHOW_WHEN_LOCKED);
	tap(5, 5);
	ck_assert_ptr_eq(world.policy->focus, call);
	update(call, flags, FLAG_SHOW_WHEN_LOCKED | FLAG_NOT_FOCUSABLE);
	update(call, flags, FLAG_SHOW_WHEN_LOCKED);
	ck_assert_ptr_eq(world.policy->focus, screen);

	tap(5, 5);
	const char *activity = call->token->text;
	remove_window(call);
	expect_shown(add(app, BASE, .token = activity, .flags = FLAG_SHOW_WHEN_LOCKED));
	ck_assert_ptr_eq(world.policy->focus, screen);
}

TEST(an_activity_rises_whole_but_only_from_the_front)
{
	struct window *buried = add_call(FLAG_SHOW_WHEN_LOCKED), *other = add_activity(floater);
	struct window *screen = lock();
	expect_hidden(buried, KEYGUARD);
	struct window *call = add_call(FLAG_SHOW_WHEN_LOCKED);
	struct window *dialog = add(app, DIALOG, .token = call->token->text);
	struct window *later = add_activity(floater);
	expect_stack(dialog, call, screen, later, other, buried);
	expect_shown(dialog);
	expect_hidden(later, KEYGUARD);
	ck_assert(world.policy->keyguard.locked);
}

TEST(system_types_above_the_keyguard_stay_and_an_apps_error_does_not)
{
	struct window *error = add(floater, SYSTEM_ERROR), *dialog = add(shell, KEYGUARD_DIALOG);
	struct window *screen = lock();
	expect_hidden(error, KEYGUARD);
	expect_shown(dialog);
	ck_assert_ptr_eq(world.policy->focus, screen);
}

TEST(a_keyboard_comes_over_the_lock_once_that_is_touched)
{
	struct window *keyboard = add_keyboard(200), *screen = lock();
	expect_hidden(keyboard, KEYGUARD);
	tap(5, 5);
	expect_stack(keyboard, screen);
	ck_assert_ptr_eq(tap(5, 700), keyboard);
	ck_assert_ptr_eq(world.policy->focus, screen);
}

TEST(dismiss_keyguard_lifts_the_curtain_but_never_a_lock)
{
	draw_curtain();
	add(floater, BASE, .token = start_activity(floater)->text, .flags = FLAG_DISMISS_KEYGUARD);
	ck_assert_ptr_nonnull(world.policy->keyguard.token);
	struct window *alarm = add_call(FLAG_DISMISS_KEYGUARD);
	ck_assert_ptr_null(world.policy->keyguard.token);
	lock();
	expect_hidden(alarm, KEYGUARD);
}

TEST(a_lock_replaces_the_curtain_and_the_curtain_needs_a_shell)
{
	locking_draw_curtain(world.policy);
	ck_assert_ptr_null(world.policy->keyguard.token);
	draw_curtain();
	struct window *curtain = add(shell, KEYGUARD, .token = world.policy->keyguard.token->text);
	struct window *screen = lock();
	expect_removed(curtain, REMOVAL_TOKEN_REVOKED);
	draw_curtain();
	expect_stack(screen);
}

TEST(a_lock_window_goes_with_its_display_and_the_lock_stays)
{
	struct window *base = add_activity(app), *screen = lock();
	unplug(world.display);
	expect_removed(screen, REMOVAL_DISPLAY_REMOVED);
	plug("second", 0, 800, 600);
	expect_hidden(base, KEYGUARD);
}

/* It takes a fraction of a second. If each window were to cost a search, it would take minutes. */
TEST(locking_costs_no_more_for_each_window_when_there_are_thousands)
{
	struct window_request request = {.params = PARAMS_DEFAULT};
	request.params.type = OVERLAY;
	request.params.flags = FLAG_SHOW_WHEN_LOCKED;
	decide(floater, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	struct window *window = NULL;
	for (int i = 0; i < LIMIT_WINDOWS; i++) {
		window = window_add(floater, &request, &world.refusal);
	}
	ck_assert_int_eq(setrlimit(RLIMIT_CPU, &(struct rlimit){10, 10}), 0);
	for (int i = 0; i < 50; i++) {
		ck_assert(locking_take(app, &world.refusal) && window->token->over_keyguard);
		locking_open(app);
		ck_assert(!window->token->over_keyguard);
	}
	settle();
}

TEST(the_state_tells_a_curtain_from_a_lock_and_a_lock_from_an_abandoned_one)
{
	ck_assert_int_eq(locking_state(world.policy), LOCK_NONE);
	draw_curtain();
	ck_assert_int_eq(locking_state(world.policy), LOCK_CURTAIN);
	lock();
	ck_assert_int_eq(locking_state(world.policy), LOCK_HELD);
	disconnect(locker);
	ck_assert_int_eq(locking_state(world.policy), LOCK_ABANDONED);
}

TEST(under_the_lock_only_the_system_injects_input)
{
	ck_assert(keyguard_lets_inject(app->package));
	lock();
	ck_assert(!keyguard_lets_inject(app->package) && keyguard_lets_inject(shell->package));
}
