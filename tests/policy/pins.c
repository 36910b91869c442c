/* Windows that the user or their app has pinned. */
#include "policy/desktop/task.h"
#include "policy/overrides/pin.h"
#include "tests/policy/scenario.h"

static struct window *pinned_by(bool (*pin)(struct window *, struct refusal *), int width,
                                int height)
{
	struct window *window = add_plain(app, NULL, width, height);
	ck_assert_msg(pin(window, &world.refusal), "%s", world.refusal.message);
	settle();
	return window;
}

TEST(a_pinned_window_lies_above_all_activities_and_below_the_overlays)
{
	struct window *overlay = add(floater, OVERLAY, .flags = FLAG_NOT_FOCUSABLE, AT(0, 0, 9, 9));
	struct window *video = pinned_by(pin_for_user, 400, 300), *other = add_activity(floater);
	tap(20, 20);
	expect_stack(overlay, video, other);
	pin_lift_for_user(video);
	settle();
	expect_stack(overlay, other, video);
}

TEST(it_has_the_keyboard_and_the_front_only_while_it_was_used_last)
{
	struct window *video = pinned_by(pin_for_user, 400, 300);
	ck_assert_ptr_eq(world.policy->focus, video);
	struct window *other = add_activity(floater);
	ck_assert_ptr_eq(world.policy->focus, other);
	tap(640, 360);
	ck_assert(world.policy->focus == video && world.policy->front_activity == video->token);
	task_cycle(world.policy, false);
	settle();
	ck_assert_ptr_eq(world.policy->focus, other);
}

TEST(it_does_not_bring_back_the_bars_over_a_fullscreen_window)
{
	struct window *bar = add(shell, STATUS_BAR, .height = 30, .flags = FLAG_NOT_FOCUSABLE);
	set_mode(add_plain(floater, NULL, 400, 300), MODE_FULLSCREEN);
	pinned_by(pin_for_user, 400, 300);
	expect_hidden(bar, FULLSCREEN);
}

TEST(the_user_may_pin_any_number_at_any_size_without_a_permission)
{
	decide(app, PERMISSION_PIN, STATE_DENIED);
	struct window *first = pinned_by(pin_for_user, 1280, 720);
	ck_assert(token_is_pinned(pinned_by(pin_for_user, 400, 300)->token));
	expect_frame(first, 0, 0, 1280, 720);
	expect_refusal(pin_for_user(add(floater, OVERLAY), &world.refusal), RESULT_INVALID_TYPE,
	               REASON_WRONG_KIND, "application_overlay");
}

TEST(an_app_may_pin_one_window_and_no_dialog)
{
	struct window *first = pinned_by(pin_for_app, 400, 300), *second = add_plain(app, NULL, 99, 99);
	expect_refusal(pin_for_app(second, &world.refusal), RESULT_PERMISSION_DENIED, REASON_LIMIT,
	               "already");
	remove_window(first);
	expect_refusal(pin_for_app(add_plain(app, second, 50, 50), &world.refusal), RESULT_INVALID_TYPE,
	               REASON_WRONG_KIND, "dialog");
	ck_assert(pin_for_app(second, &world.refusal));
	settle();
}

TEST(an_app_may_pin_while_it_is_in_front_or_just_was)
{
	struct window *video = add_plain(app, NULL, 400, 300);
	add_activity(floater);
	advance(PIN_GRACE);
	ck_assert(pin_for_app(video, &world.refusal));
	pin_lift_for_app(video);
	advance(1);
	expect_refusal(pin_for_app(video, &world.refusal), RESULT_PERMISSION_DENIED,
	               REASON_NOT_IN_FRONT, "background");
}

TEST(revoking_the_permission_unpins_it)
{
	struct window *video = pinned_by(pin_for_app, 400, 300);
	decide(app, PERMISSION_PIN, STATE_DENIED);
	ck_assert(!token_is_pinned(video->token));
	expect_refusal(pin_for_app(video, &world.refusal), RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
	               "fanlightctl grant org.example.app pin");
}

TEST(it_is_asked_to_cover_half_the_display_at_most_and_cut_to_that)
{
	struct window *video = pinned_by(pin_for_app, 1280, 720);
	ck_assert(video->asked_width == 905 && video->asked_height == 509);
	ck_assert(video->frame.width == 905 && video->frame.height == 509);
}

TEST(it_is_an_ordinary_window_while_it_is_fullscreen_or_has_a_large_dialog)
{
	struct window *video = pinned_by(pin_for_app, 400, 300);
	set_mode(video, MODE_FULLSCREEN);
	ck_assert(!token_is_pinned(video->token));
	set_mode(video, MODE_NORMAL);
	add_plain(app, video, 500, 100);
	ck_assert(token_is_pinned(video->token));
	struct window *large = add_plain(app, video, 1000, 600);
	ck_assert(!token_is_pinned(video->token));
	remove_window(large);
	ck_assert(token_is_pinned(video->token));
}

TEST(it_lets_no_click_through_and_hides_with_the_overlays)
{
	struct window *bank = add_activity(floater), *video = pinned_by(pin_for_app, 400, 300);
	update(video, flags, FLAG_NOT_TOUCHABLE);
	ck_assert_ptr_eq(tap(640, 360), video);
	update(bank, hide_overlays, true);
	expect_hidden(video, HIDE_OVERLAYS);
	ck_assert(pin_for_user(video, &world.refusal));
	settle();
	expect_shown(video);
}

TEST(in_single_mode_it_keeps_its_own_size_until_it_is_unpinned)
{
	task_set_single(world.policy, true);
	struct window *video = pinned_by(pin_for_user, 400, 300);
	ck_assert_int_eq(video->placement.mode, MODE_NORMAL);
	pin_lift_for_user(video);
	settle();
	ck_assert_int_eq(video->placement.mode, MODE_MAXIMIZED);
}
