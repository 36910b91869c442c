/* Permissions belong to packages, and act at once. */
#include "tests/policy/scenario.h"

TEST(only_notifications_and_pin_are_held_by_default)
{
	for (int i = 0; i < PERMISSION_COUNT; i++) {
		ck_assert_int_eq(package_state(app->package, i),
		                 i == PERMISSION_NOTIFICATIONS || i == PERMISSION_PIN ? STATE_GRANTED
		                                                                      : STATE_ASK);
	}
}

TEST(a_sandboxed_package_is_denied_system_until_the_user_grants_it)
{
	struct client *boxed = client_connect(world.policy, "org.example.app", true);
	settle();
	ck_assert_int_eq(package_state(boxed->package, PERMISSION_SYSTEM), STATE_DENIED);
	ck_assert(record_of(app)->what & CHANGE_PERMISSIONS);
	decide(boxed, PERMISSION_SYSTEM, STATE_GRANTED);
	add(boxed, STATUS_BAR);
}

TEST(a_grant_reaches_every_client_of_the_package_and_no_other)
{
	struct client *sibling = connect_as("org.example.app");
	decide(app, PERMISSION_OVERLAY, STATE_GRANTED);
	ck_assert(record_of(sibling)->what & CHANGE_PERMISSIONS);
	add(sibling, OVERLAY);
	ck_assert_ptr_null(try_add(connect_as("android"), OVERLAY));
}

TEST(a_package_is_remembered_only_for_its_decisions)
{
	disconnect(app);
	disconnect(floater);
	ck_assert_ptr_null(package_find(world.policy, "org.example.app"));
	add(connect_as("org.example.floater"), OVERLAY);
}

TEST(revoking_hides_overlays_with_their_sub_windows_and_granting_shows_them)
{
	struct window *base = add_activity(floater);
	struct window *overlay = add(floater, OVERLAY);
	struct window *popup = add(app, PANEL, .token = overlay->handle->text);
	decide(floater, PERMISSION_OVERLAY, STATE_ASK);
	ck_assert_int_eq(overlay->hidden_by, HIDDEN_BY_PERMISSION);
	ck_assert_int_eq(popup->hidden_by, HIDDEN_BY_PARENT);
	ck_assert(window_visible(base));
	decide(floater, PERMISSION_OVERLAY, STATE_GRANTED);
	ck_assert(window_visible(overlay) && window_visible(popup));
}

TEST(an_alert_has_its_system_layer_only_while_its_package_holds_system)
{
	struct window *bar = add(shell, STATUS_BAR);
	struct window *alert = add(floater, SYSTEM_ERROR);
	struct window *popup = add(floater, PANEL, .token = alert->handle->text);
	decide(floater, PERMISSION_SYSTEM, STATE_GRANTED);
	expect_stack(popup, alert, bar);
	decide(floater, PERMISSION_SYSTEM, STATE_DENIED);
	expect_stack(bar, popup, alert);
}

TEST(suspension_hides_the_alerts_of_all_but_the_system)
{
	struct window *overlay = add(floater, OVERLAY);
	struct window *system_overlay = add(shell, OVERLAY);
	suspend(floater, true);
	suspend(shell, true);
	ck_assert_int_eq(overlay->hidden_by, HIDDEN_BY_SUSPENDED);
	ck_assert(window_visible(system_overlay));
	suspend(floater, false);
	ck_assert(window_visible(overlay));
}
