/* Windows that hide overlays, and the shell's guarded ones. */
#include "policy/showing/sensitive.h"

#include "policy/showing/input_method.h"
#include "tests/policy/scenario.h"

static struct window *hiding(struct window *window)
{
	update(window, hide_overlays, true);
	return window;
}

static struct window *add_button(struct client *client)
{
	return add(client, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_NOT_FOCUSABLE);
}

TEST(overlays_and_their_sub_windows_hide_for_as_long_as_the_window_is_shown)
{
	struct window *button = add_button(floater);
	struct window *menu = add(floater, PANEL, .token = button->handle->text);
	struct window *bank = hiding(add_activity(app));
	ck_assert_int_eq(button->hidden_by, HIDDEN_BY_HIDE_OVERLAYS);
	ck_assert_int_eq(menu->hidden_by, HIDDEN_BY_PARENT);
	ck_assert_int_eq(add_button(floater)->hidden_by, HIDDEN_BY_HIDE_OVERLAYS);
	remove_window(bank);
	ck_assert(window_visible(button) && window_visible(menu));
}

TEST(a_custom_toast_hides_too)
{
	hiding(add_activity(app));
	struct window *toast = add(floater, TOAST, .token = post(floater, NULL, 2000)->token->text);
	ck_assert_int_eq(toast->hidden_by, HIDDEN_BY_HIDE_OVERLAYS);
}

TEST(a_packages_own_overlays_and_the_systems_stay)
{
	hiding(add_activity(floater));
	ck_assert(window_visible(add_button(floater)));
	ck_assert(window_visible(add_button(shell)));
}

TEST(of_two_overlays_that_hide_each_other_the_first_stays)
{
	decide(app, PERMISSION_OVERLAY, STATE_GRANTED);
	struct window *first = add_button(floater), *second = add_button(app);
	hiding(first);
	hiding(second);
	ck_assert(window_visible(first) && !window_visible(second));
	remove_window(first);
	ck_assert(window_visible(second));
}

TEST(a_guarded_window_takes_input_after_500_ms_and_never_virtual_input)
{
	struct window *prompt = hiding(add(connect_as(SHELL_PACKAGE), TYPE_STATUS_BAR_ADDITIONAL));
	ck_assert_int_eq(policy_deadline(world.policy), 500);
	advance(499);
	ck_assert_ptr_null(tap(10, 10));
	ck_assert(!sensitive_admits(prompt, false));
	advance(1);
	ck_assert_ptr_eq(tap(10, 10), prompt);
	ck_assert(sensitive_admits(prompt, false) && !sensitive_admits(prompt, true));
}

TEST(the_input_method_neither_types_into_a_guarded_window_nor_hears_it)
{
	struct window *prompt = hiding(add(connect_as(SHELL_PACKAGE), TYPE_STATUS_BAR_ADDITIONAL));
	advance(500);
	ck_assert(!input_method_recipient(world.policy) && !input_method_may_overhear(world.policy));
	update(prompt, hide_overlays, false);
	ck_assert(input_method_recipient(world.policy) && input_method_may_overhear(world.policy));
}

TEST(a_guarded_activity_waits_again_each_time_it_comes_to_the_front)
{
	struct window *settings = hiding(add_activity(connect_as(SHELL_PACKAGE)));
	advance(500);
	add(app, BASE, .token = start_activity(app)->text, AT(500, 500, 50, 50));
	advance(500);
	ck_assert_ptr_null(tap(10, 10));
	ck_assert_ptr_eq(world.policy->focus, settings);
	ck_assert_ptr_null(tap(10, 10));
	advance(500);
	ck_assert_ptr_eq(tap(10, 10), settings);
}

TEST(an_apps_window_that_hides_overlays_takes_any_input_at_once)
{
	struct window *bank = hiding(add_activity(app));
	ck_assert_ptr_eq(tap(10, 10), bank);
	ck_assert(sensitive_admits(bank, true));
}
