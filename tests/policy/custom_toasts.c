/* Toasts that their clients draw. */
#include "tests/policy/scenario.h"

static const char *begin_custom_toast(void)
{
	return post(app, NULL, TOAST_SHORT)->token->text;
}

TEST(a_custom_toast_gets_its_token_with_its_turn_and_its_time_from_its_first_frame)
{
	post(floater, "first", TOAST_SHORT);
	struct toast *toast = post(app, NULL, TOAST_SHORT);
	ck_assert_ptr_null(toast->token);
	advance(TOAST_SHORT);
	struct window *window = add(app, TOAST, .token = toast->token->text, .blank = true);
	advance(1500);
	ck_assert_uint_eq(record_of(toast)->what, CHANGE_ADDED | CHANGE_TURN);
	draw(window, 100, 40);
	advance(1999);
	expect_stack(window);
	advance(1);
	expect_removed(window, REMOVAL_TOAST_ENDED);
	ck_assert(!(record_of(toast)->what & CHANGE_CANCELLED));
}

TEST(a_custom_toast_that_does_not_draw_is_skipped_and_its_late_add_refused)
{
	struct toast *toast = post(app, NULL, TOAST_SHORT);
	struct token copy = *toast->token;
	struct toast *next = post(floater, "next", TOAST_SHORT);
	advance(TOAST_SHORT);
	ck_assert_int_eq(record_of(toast)->cancellation, CANCELLATION_NOT_DRAWN);
	ck_assert_ptr_eq(toast_showing(world.policy), next);
	expect_refusal(try_add(app, TOAST, .token = copy.text), RESULT_BAD_APP_TOKEN, REASON_REVOKED,
	               "no longer valid");
}

TEST(removing_its_window_cancels_a_custom_toast)
{
	struct toast *toast = post(app, NULL, TOAST_SHORT);
	remove_window(add(app, TOAST, .token = toast->token->text));
	ck_assert(record_of(toast)->what & CHANGE_CANCELLED);
	ck_assert_int_eq(record_of(toast)->cancellation, CANCELLATION_REQUESTED);
}

TEST(a_custom_toast_cannot_become_a_text_toast_in_place)
{
	struct toast *toast = post(app, NULL, TOAST_SHORT);
	struct toast_request request = {app->package, "text", app, .duration = TOAST_SHORT};
	expect_refusal(toast_enqueue_again(toast, &request, &world.refusal), RESULT_INVALID_TYPE,
	               REASON_FIXED, "enqueue a new one");
	settle();
	ck_assert(record_of(toast)->what & CHANGE_CANCELLED);
}

/* 0x66 pulls to all four edges as fill does, but lacks fill's other bits. */
static const struct spec greedy[] = {
	{.type = TOAST},
	{TOAST, .gravity = 0x77, .width = 10, .height = 10},
	{TOAST, .gravity = 0x66, .width = 10, .height = 10},
	{TOAST, .flags = FLAG_LAYOUT_NO_LIMITS, .width = 5000, .height = 5000},
};

TEST_EACH(a_toast_is_cut_to_a_quarter_of_the_display, greedy)
{
	struct spec spec = *row;
	spec.token = begin_custom_toast();
	expect_frame(accepted(add_spec(app, spec)), 0, 270, 1280, 180);
}

TEST(a_toast_and_its_sub_windows_take_no_input_and_those_stay_inside_it)
{
	struct window *base = add_activity(floater);
	struct window *toast = add(app, TOAST, .token = begin_custom_toast(), AT(100, 100, 200, 50));
	struct window *panel = add(app, PANEL, .token = toast->handle->text,
	                           .flags = FLAG_LAYOUT_IN_SCREEN | FLAG_LAYOUT_NO_LIMITS);
	expect_frame(panel, 100, 100, 200, 50);
	ck_assert_ptr_eq(touch_route(world.policy, 110, 110).winner, base);
	ck_assert_ptr_eq(world.policy->focus, base);
}
