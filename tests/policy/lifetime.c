/* Updates, and what goes along when something is removed. */
#include "tests/policy/scenario.h"

TEST(an_update_with_another_type_is_refused_whole)
{
	struct window *overlay = add(floater, OVERLAY, AT(100, 300, 50, 50));
	struct params params = overlay->params;
	params.type = PHONE;
	params.x = 0;
	expect_refusal(window_update(overlay, &params, &world.refusal), RESULT_INVALID_TYPE,
	               REASON_FIXED, "remove this application_overlay");
	settle();
	expect_frame(overlay, 100, 300, 50, 50);
}

TEST(an_update_does_not_check_the_permission_again)
{
	struct window *overlay = add(floater, OVERLAY, AT(100, 300, 50, 50));
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	update(overlay, x, 200);
	expect_frame(overlay, 200, 300, 50, 50);
	ck_assert(!window_visible(overlay));
}

TEST(a_parent_takes_its_sub_windows_along_whoever_added_them)
{
	struct window *base = add_activity(app);
	struct window *dialog = add(app, DIALOG, .token = base->token->text);
	struct window *popup = add(floater, PANEL, .token = dialog->handle->text);
	remove_window(dialog);
	expect_removed(dialog, REMOVAL_REQUESTED);
	expect_removed(popup, REMOVAL_PARENT_REMOVED);
	expect_stack(base);
}

TEST(finishing_an_activity_removes_its_windows_and_leaves_overlays)
{
	struct window *base = add_activity(floater);
	struct window *dialog = add(app, DIALOG, .token = base->token->text);
	struct window *popup = add(floater, PANEL, .token = base->handle->text);
	struct window *overlay = add(floater, OVERLAY, .token = base->token->text);
	revoke_token(base->token);
	expect_removed(base, REMOVAL_ACTIVITY_FINISHED);
	expect_removed(dialog, REMOVAL_ACTIVITY_FINISHED);
	expect_removed(popup, REMOVAL_PARENT_REMOVED);
	expect_stack(overlay);
}

TEST(a_client_takes_its_windows_tokens_and_custom_toasts_along)
{
	struct window *guest = add(app, DIALOG, .token = add_activity(floater)->token->text);
	add(floater, OVERLAY);
	struct toast *custom = post(floater, NULL, TOAST_LONG);
	add(floater, TOAST, .token = custom->token->text);
	struct toast *text = post(floater, "goodbye", TOAST_SHORT);
	disconnect(floater);
	expect_removed(guest, REMOVAL_ACTIVITY_FINISHED);
	ck_assert(list_empty(&world.policy->stack));
	ck_assert(record_of(custom)->what & CHANGE_CANCELLED);
	ck_assert_ptr_eq(toast_showing(world.policy), text);
}

TEST(what_is_removed_ignores_everything_until_that_is_reported)
{
	struct window *window = add_activity(app);
	struct token *activity = window->token;
	struct toast *toast = post(app, "hello", TOAST_SHORT);
	for (int i = 0; i < 2; i++) {
		window_revoke_token(activity);
		toast_cancel(toast, CANCELLATION_REQUESTED);
	}
	window_remove(window, REMOVAL_REQUESTED);
	window_set_content(window, (struct content){.drawn = true});
	placement_set_mode(window, MODE_MAXIMIZED);
	update(window, x, 5);
	expect_removed(window, REMOVAL_ACTIVITY_FINISHED);
}

TEST(a_starting_window_waits_for_the_base_and_drawn_applications)
{
	const char *token = start_activity(app)->text;
	struct window *starting = add(shell, STARTING, .token = token);
	struct window *awaited = add(app, DRAWN_APPLICATION, .token = token, .blank = true);
	struct window *base = add(app, BASE, .token = token);
	expect_stack(starting, awaited, base);
	draw(awaited, 10, 10);
	expect_removed(starting, REMOVAL_ACTIVITY_DRAWN);
}

TEST(a_starting_window_is_not_left_alone)
{
	const char *token = start_activity(app)->text;
	struct window *starting = add(shell, STARTING, .token = token);
	remove_window(add(app, BASE, .token = token, .blank = true));
	expect_removed(starting, REMOVAL_ACTIVITY_DRAWN);
}

TEST(a_sub_window_is_hidden_while_its_parent_has_no_buffer)
{
	struct window *parent = add(floater, OVERLAY, .blank = true);
	struct window *popup = add(floater, PANEL, .token = parent->handle->text);
	ck_assert_int_eq(parent->hidden_by, HIDDEN_BY_NOT_DRAWN);
	ck_assert_int_eq(popup->hidden_by, HIDDEN_BY_PARENT);
	draw(parent, 10, 10);
	ck_assert(window_visible(popup));
}
