/* What holding a token allows, and how long it lasts. */
#include <string.h>

#include "tests/policy/scenario.h"

TEST(tokens_are_long_and_never_alike)
{
	struct window *window = add_activity(app);
	ck_assert_uint_ge(strspn(window->token->text, "0123456789abcdef"), 32);
	ck_assert_str_ne(window->token->text, window->handle->text);
	ck_assert_str_ne(window->token->text, start_activity(app)->text);
}

TEST(an_activity_outlives_its_windows)
{
	struct token *activity = start_activity(app);
	remove_window(add(app, BASE, .token = activity->text));
	ck_assert_ptr_eq(add(app, BASE, .token = activity->text)->token, activity);
}

TEST(a_plain_windows_activity_ends_with_its_last_window)
{
	struct window *parent = add_plain(app, NULL, 400, 300);
	struct window *child = add_plain(app, parent, 100, 100);
	const struct token *activity = parent->token;
	remove_window(parent);
	ck_assert(!(record_of(activity)->what & CHANGE_REMOVED));
	remove_window(child);
	ck_assert(record_of(activity)->what & CHANGE_REMOVED);
}

TEST(only_the_system_creates_tokens_and_only_for_system_types)
{
	expect_refusal(client_create_token(floater, WALLPAPER, &world.refusal),
	               RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED, "the system permission");
	const uint32_t types[] = {0, BASE, PANEL, TOAST, 3000};
	for (size_t i = 0; i < COUNT(types); i++) {
		expect_refusal(client_create_token(shell, types[i], &world.refusal), RESULT_INVALID_TYPE,
		               REASON_WRONG_KIND, "other than toast");
	}
}

TEST(a_system_token_serves_whoever_holds_it_while_its_maker_holds_system)
{
	struct window *wallpaper = add(app, WALLPAPER, .token = create_token(WALLPAPER)->text);
	decide(shell, PERMISSION_SYSTEM, STATE_DENIED);
	expect_removed(wallpaper, REMOVAL_TOKEN_REVOKED);
}

TEST(a_system_window_stacks_and_ends_with_a_token_that_it_joins)
{
	struct token *token = create_token(WALLPAPER);
	struct window *base = add_activity(app);
	struct window *overlay = add(floater, OVERLAY, .token = token->text);
	struct window *wallpaper = add(shell, WALLPAPER, .token = token->text);
	expect_stack(base, overlay, wallpaper);
	revoke_token(token);
	expect_removed(overlay, REMOVAL_TOKEN_REVOKED);
}

TEST(a_system_window_ignores_any_other_string)
{
	struct window *base = add_activity(floater);
	struct window *lower = add(floater, OVERLAY, .token = base->handle->text);
	struct window *upper = add(floater, OVERLAY, .token = "made up");
	remove_window(base);
	expect_stack(upper, lower);
}
