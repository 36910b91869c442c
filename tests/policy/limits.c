/* How much a client may ask for, and numbers at the ends of their range. */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "tests/policy/scenario.h"

TEST(a_package_has_a_limit_of_windows_which_is_the_last_check)
{
	struct window_request request = window_plain_request(NULL);
	struct client *sibling = connect_as("org.example.app");
	for (int i = 0; i < LIMIT_WINDOWS; i++) {
		ck_assert_ptr_nonnull(window_add(sibling, &request, &world.refusal));
	}
	expect_refusal(window_add(app, &request, &world.refusal), RESULT_PERMISSION_DENIED,
	               REASON_LIMIT, "4096 windows");
	expect_refusal(try_add(app, DIALOG), RESULT_BAD_APP_TOKEN, REASON_MISSING, "token null");
	accepted(window_add(floater, &request, &world.refusal));
	disconnect(sibling);
	add_activity(app);
}

TEST(a_package_has_a_limit_of_tokens)
{
	struct token *first = start_activity(shell);
	for (int i = 1; i < LIMIT_TOKENS; i++) {
		ck_assert_ptr_nonnull(client_start_activity(shell, &world.refusal));
	}
	expect_refusal(client_create_token(shell, WALLPAPER, &world.refusal), RESULT_PERMISSION_DENIED,
	               REASON_LIMIT, "finish some first");
	revoke_token(first);
	start_activity(shell);
}

TEST(the_queue_has_a_limit_even_for_the_system)
{
	struct toast_request request = {shell->package, "text", NULL, .duration = TOAST_SHORT};
	for (int i = 0; i < LIMIT_TOASTS; i++) {
		ck_assert_ptr_nonnull(toast_enqueue(&request, &world.refusal));
	}
	expect_refusal(post(shell, "text", TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_LIMIT,
	               "20000 toasts");
	advance((int64_t)LIMIT_TOASTS * TOAST_SHORT);
	ck_assert_int_eq(world.toasts_without_outcome, 0);
}

TEST(a_toasts_text_has_a_limit)
{
	char text[LIMIT_TOAST_TEXT + 2] = {0};
	memset(text, 'x', LIMIT_TOAST_TEXT + 1);
	expect_refusal(post(app, text, TOAST_SHORT), RESULT_PERMISSION_DENIED, REASON_LIMIT,
	               "2000 bytes");
	ck_assert_ptr_nonnull(post(app, text + 1, TOAST_SHORT));
}

TEST(a_packages_name_has_a_limit_and_fits_whole_into_a_refusal)
{
	char name[LIMIT_PACKAGE_NAME + 2] = {0};
	ck_assert_ptr_null(client_connect(world.policy, name, false));
	memset(name, 'x', LIMIT_PACKAGE_NAME + 1);
	ck_assert_ptr_null(client_connect(world.policy, name, false));
	expect_refusal(try_add(connect_as(name + 1), OVERLAY), RESULT_PERMISSION_DENIED,
	               REASON_NOT_GRANTED, "xx overlay");
}

TEST(a_finger_past_the_limit_is_ignored)
{
	struct window *window = add_activity(app);
	for (int id = 0; id < LIMIT_CONTACTS; id++) {
		ck_assert_ptr_eq(press(id, 5, 5), window);
	}
	ck_assert_ptr_null(press(LIMIT_CONTACTS, 5, 5));
}

TEST(sizes_offsets_and_margins_are_clamped)
{
	struct window *window = add(floater, OVERLAY, AT(INT_MAX, INT_MIN, INT_MAX, WRAP_CONTENT),
	                            .flags = FLAG_LAYOUT_NO_LIMITS);
	draw(window, INT_MIN, INT_MAX);
	update(window, horizontal_margin, INT_MAX);
	update(window, vertical_margin, INT_MIN);
	expect_frame(window, 1000000, -1000000, 1000000, 1000000);
	update(window, flags, 0);
	expect_frame(window, 0, 0, 1280, 720);
}

static const double distances[] = {INT_MAX, 1e300, INFINITY};

TEST_EACH(a_drag_is_clamped, distances)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, *row, -*row);
	expect_frame(window, 1000000, 0, 400, 300);
}
