/* How much each package matters. */
#include "policy/vocabulary/spelling.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define expect_importance(client, name) \
	ck_assert_str_eq(spelling_importance((client)->package->importance), name)

TEST(the_activity_in_front_is_foreground_and_one_behind_it_is_visible)
{
	expect_importance(app, "background");
	add_plain(app, NULL, 400, 300);
	expect_importance(app, "foreground");
	struct window *other = add_plain(floater, NULL, 100, 100);
	expect_importance(app, "visible");
	remove_window(other);
	expect_importance(app, "foreground");
	expect_importance(floater, "background");
}

TEST(an_overlay_is_perceptible_and_with_the_keyboard_foreground_beside_the_activity)
{
	add_activity(app);
	struct window *bubble = add(floater, OVERLAY, .flags = FLAG_NOT_FOCUSABLE);
	expect_importance(floater, "perceptible");
	update(bubble, flags, 0);
	expect_importance(floater, "foreground");
	expect_importance(app, "foreground");
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	expect_importance(floater, "background");
}

TEST(a_queued_toast_is_perceptible_until_it_has_been_shown)
{
	post(shell, "first", TOAST_SHORT);
	post(app, "second", TOAST_SHORT);
	expect_importance(app, "perceptible");
	advance(TOAST_SHORT);
	expect_importance(shell, "background");
	expect_importance(app, "perceptible");
}

TEST(under_the_lock_an_activity_is_background_and_an_overlay_stays_perceptible)
{
	add_activity(app);
	add(floater, OVERLAY);
	ck_assert(locking_take(shell, &world.refusal));
	settle();
	expect_importance(app, "background");
	expect_importance(floater, "perceptible");
}

TEST(an_absent_users_package_is_background)
{
	add(floater, OVERLAY);
	switch_to("guest");
	expect_importance(floater, "background");
}

TEST(only_a_change_is_reported)
{
	add_activity(app);
	ck_assert_uint_eq(record_of(app)->what, CHANGE_IMPORTANCE);
	record_of(app)->what = 0;
	add_activity(app);
	post(app, "text", TOAST_SHORT);
	ck_assert_uint_eq(record_of(app)->what, 0);
}
