/* Dimming, and windows that are stretched. */
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static struct window *add_dialog(const struct window *main, uint32_t amount)
{
	struct window *dialog = add(app, DIALOG, .token = main->token->text, .width = 50, .height = 50,
	                            .flags = FLAG_DIM_BEHIND);
	update(dialog, dim_amount, amount);
	return dialog;
}

TEST(only_the_topmost_window_of_an_activity_dims_and_only_that_activity)
{
	struct window *main = add(app, BASE, .token = start_activity(app)->text, AT(10, 20, 400, 300));
	struct window *first = add_dialog(main, 300000), *second = add_dialog(main, 600000);
	ck_assert_uint_eq(first->dim.amount, 0);
	ck_assert_uint_eq(second->dim.amount, 600000);
	expect_rect(second->dim.rect, main->frame, __LINE__);
	remove_window(second);
	ck_assert_uint_eq(first->dim.amount, 300000);
}

TEST(an_overlay_dims_its_display_and_no_more_than_0_8_if_touches_pass_it)
{
	struct window *overlay = add(floater, OVERLAY, AT(0, 0, 9, 9), .flags = FLAG_DIM_BEHIND);
	expect_rect(overlay->dim.rect, world.display->bounds, __LINE__);
	ck_assert_uint_eq(overlay->dim.amount, FRACTION_ONE);
	update(overlay, flags, FLAG_DIM_BEHIND | FLAG_NOT_FOCUSABLE);
	ck_assert_uint_eq(overlay->dim.amount, 800000);
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	ck_assert_uint_eq(overlay->dim.amount, 0);
}

TEST(an_activity_cannot_black_out_other_apps_that_touches_still_reach)
{
	struct window *other = add_activity(floater);
	struct window *main = add(app, BASE, .token = start_activity(app)->text, AT(0, 0, 400, 300),
	                          .flags = FLAG_DIM_BEHIND);
	ck_assert_ptr_eq(touch_target(world.policy, 900, 600), other);
	ck_assert_uint_eq(main->dim.amount, 800000);
	struct window *dialog = add_dialog(main, FRACTION_ONE);
	ck_assert_uint_eq(dialog->dim.amount, FRACTION_ONE);
	update(main, flags, FLAG_NOT_TOUCHABLE);
	ck_assert_uint_eq(dialog->dim.amount, 800000);
}

TEST(an_overlay_cannot_black_out_the_lock)
{
	decide(floater, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	ck_assert(locking_take(app, &world.refusal));
	struct window *overlay =
		add(floater, OVERLAY, AT(0, 0, 9, 9), .flags = FLAG_DIM_BEHIND | FLAG_SHOW_WHEN_LOCKED);
	ck_assert_uint_eq(overlay->dim.amount, 800000);
}

TEST(a_toast_cannot_dim)
{
	const char *token = post(app, NULL, TOAST_SHORT)->token->text;
	ck_assert_uint_eq(add(app, TOAST, .token = token, .flags = FLAG_DIM_BEHIND)->dim.amount, 0);
}

TEST(a_scaled_window_has_the_frame_that_it_asks_for_and_draws_at_any_size)
{
	struct window *window =
		add(floater, OVERLAY, AT(0, 0, 200, WRAP_CONTENT), .flags = FLAG_SCALED);
	draw(window, 20, 10);
	expect_frame(window, 0, 0, 200, 720);
	ck_assert_int_eq(window->asked_width + window->asked_height, 0);
}
