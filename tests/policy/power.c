/* The screen going off and on, and the idle lock. */
#include "policy/showing/power.h"

#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static void set_timeouts(int screen_off, int lock)
{
	world.policy->settings.idle = (struct idle_settings){screen_off, lock};
	settle();
}

TEST(the_screen_goes_off_when_idle_and_the_input_that_wakes_it_says_so)
{
	set_timeouts(1000, 0);
	advance(999);
	ck_assert(!power_note_input(world.policy, world.now));
	advance(999);
	ck_assert(!world.display->off);
	advance(1);
	ck_assert(world.display->off);
	ck_assert_int_eq(policy_deadline(world.policy), TIME_NEVER);
	ck_assert(power_note_input(world.policy, world.now));
	ck_assert(!world.display->off);
}

TEST(input_leaves_a_display_off_while_another_is_on)
{
	struct display *second = plug("second", 1280, 800, 600);
	power_set_display(world.policy, second, false);
	ck_assert(!power_note_input(world.policy, world.now));
	ck_assert(second->off);
}

TEST(a_touch_on_a_dark_display_reaches_no_window)
{
	struct display *second = plug("second", 1280, 800, 600);
	struct window *window = add(app, BASE, .token = start_activity(app)->text, .display = "second");
	power_set_display(world.policy, second, false);
	ck_assert_ptr_null(tap(1500, 300));
	power_set_display(world.policy, second, true);
	ck_assert_ptr_eq(tap(1500, 300), window);
}

TEST(the_lock_is_requested_once_for_each_idle_spell)
{
	set_timeouts(0, 1000);
	advance(1000);
	ck_assert(power_take_lock_request(world.policy));
	advance(5000);
	advance(5000);
	ck_assert(!power_take_lock_request(world.policy));
	power_note_input(world.policy, world.now);
	advance(1000);
	ck_assert(power_take_lock_request(world.policy));
}

TEST(a_curtain_that_an_alarm_has_lifted_comes_back_with_nobody_there)
{
	world.policy->shell = SHELL_RUNNING;
	set_timeouts(0, 1000);
	advance(1000);
	ck_assert(power_take_lock_request(world.policy));
	locking_draw_curtain(world.policy);
	decide(app, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	remove_window(
		add(app, BASE, .token = start_activity(app)->text, .flags = FLAG_DISMISS_KEYGUARD));
	advance(1000);
	ck_assert(power_take_lock_request(world.policy));
}

TEST(keep_screen_on_holds_both_time_outs_while_its_window_is_visible)
{
	set_timeouts(1000, 1000);
	add(floater, OVERLAY, .flags = FLAG_KEEP_SCREEN_ON | FLAG_ALLOW_LOCK_WHILE_SCREEN_ON);
	advance(5000);
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	advance(999);
	ck_assert(!world.display->off && !power_take_lock_request(world.policy));
	advance(1);
	ck_assert(world.display->off && power_take_lock_request(world.policy));
}

TEST(a_full_size_app_may_let_the_lock_come_with_the_screen_on)
{
	set_timeouts(1000, 1000);
	add(app, BASE, .token = start_activity(app)->text,
	    .flags = FLAG_KEEP_SCREEN_ON | FLAG_ALLOW_LOCK_WHILE_SCREEN_ON);
	advance(1000);
	ck_assert(!world.display->off && power_take_lock_request(world.policy));
}

TEST(turn_screen_on_needs_its_grant_and_wakes_once_for_an_activity)
{
	power_set_display(world.policy, world.display, false);
	struct window *alarm =
		add(app, BASE, .token = start_activity(app)->text, .flags = FLAG_TURN_SCREEN_ON);
	ck_assert(world.display->off);
	decide(app, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	ck_assert(!world.display->off);
	power_set_display(world.policy, world.display, false);
	add(app, DIALOG, .token = alarm->token->text, .flags = FLAG_TURN_SCREEN_ON);
	ck_assert(world.display->off);
}

TEST(time_asleep_counts_toward_the_lock_but_not_toward_the_screen_going_off)
{
	set_timeouts(2000, 5000);
	power_note_sleep(world.policy, 4000);
	advance(999);
	ck_assert(!power_take_lock_request(world.policy));
	advance(1);
	ck_assert(power_take_lock_request(world.policy));
	ck_assert(!world.display->off);
	power_note_sleep(world.policy, 9000);
	settle();
	ck_assert(!power_take_lock_request(world.policy));
}

TEST(the_session_is_idle_five_minutes_after_input_or_once_the_screen_is_off)
{
	set_timeouts(1000, 0);
	ck_assert_int_eq(power_idle_from(world.policy), world.now + 300000);
	advance(1000);
	ck_assert_int_le(power_idle_from(world.policy), world.now);
	power_note_input(world.policy, world.now);
	ck_assert_int_eq(power_idle_from(world.policy), world.now + 300000);
}

TEST(a_window_that_keeps_the_screen_on_keeps_the_session_from_being_idle)
{
	add(floater, OVERLAY, .flags = FLAG_KEEP_SCREEN_ON);
	power_set_display(world.policy, world.display, false);
	ck_assert_int_eq(power_idle_from(world.policy), TIME_NEVER);
}
