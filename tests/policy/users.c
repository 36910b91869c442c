/* Several people on one device. The three clients are the default user's. */
#include "policy/showing/user.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static struct client *connect_guest(const char *package)
{
	return client_connect_as(world.policy, package, false, &(struct user){"guest"});
}

TEST(a_window_shows_only_to_its_user)
{
	struct window *mine = add_activity(app), *bubble = add(floater, OVERLAY, AT(0, 0, 9, 9));
	struct window *theirs = add_activity(connect_guest("org.example.app"));
	expect_hidden(theirs, USER);
	ck_assert_ptr_eq(world.policy->front_activity, mine->token);

	switch_to("guest");
	expect_hidden(mine, USER);
	expect_hidden(bubble, USER);
	ck_assert_ptr_eq(world.policy->focus, theirs);
	ck_assert_ptr_eq(tap(5, 5), theirs);
}

TEST(a_client_is_the_users_who_is_current_when_it_connects)
{
	switch_to("guest");
	struct client *late = connect_as("org.example.late");
	switch_to("default");
	expect_hidden(add_activity(late), USER);
}

TEST(a_sub_window_follows_its_parent)
{
	struct window *call = add(floater, PHONE), *own = add_activity(app);
	struct window *keypad = add(floater, PANEL, .token = call->handle->text);
	struct window *menu = add(app, PANEL, .token = own->handle->text);
	switch_to("guest");
	expect_shown(keypad);
	expect_hidden(menu, PARENT);
}

TEST(the_shell_and_the_locker_show_to_everyone)
{
	struct window *settings = add_activity(connect_as(SHELL_PACKAGE));
	switch_to("guest");
	expect_shown(settings);

	ck_assert(locking_take(app, &world.refusal));
	struct window *lock = accepted(locking_add_window(app, NULL, &world.refusal));
	draw(lock, 1280, 720);
	expect_shown(lock);
}

TEST(a_wallpaper_with_a_borrowed_token_stays_with_its_user)
{
	struct window *wallpaper = add(app, WALLPAPER, .token = create_token(WALLPAPER)->text);
	switch_to("guest");
	expect_hidden(wallpaper, USER);
}

TEST(an_absent_user_cannot_show_over_the_keyguard_or_dismiss_it)
{
	struct client *guest = connect_guest("org.example.call");
	decide(guest, PERMISSION_LOCK_SCREEN, STATE_GRANTED);
	world.policy->shell = SHELL_RUNNING;
	locking_draw_curtain(world.policy);
	struct window *call = add(guest, BASE, .token = start_activity(guest)->text,
	                          .flags = FLAG_SHOW_WHEN_LOCKED | FLAG_DISMISS_KEYGUARD);
	expect_hidden(call, USER);
	ck_assert_ptr_nonnull(world.policy->keyguard.token);
}

TEST(another_users_token_is_refused)
{
	struct client *guest = connect_guest("org.example.app");
	struct window *window = add_activity(app);
	const struct spec specs[] = {
		{DIALOG, .token = window->token->text},
		{PANEL, .token = window->handle->text},
		{WALLPAPER, .token = create_token(WALLPAPER)->text},
		{TOAST, .token = post(app, NULL, TOAST_SHORT)->token->text},
	};
	for (size_t i = 0; i < COUNT(specs); i++) {
		expect_refusal(add_spec(guest, specs[i]), RESULT_INVALID_USER, REASON_OTHER_USER,
		               "another user's");
	}
}

TEST(the_user_is_checked_after_the_parent_and_the_display_and_before_the_kind_of_token)
{
	struct client *guest = connect_guest("org.example.app");
	struct window *window = add_activity(app);
	expect_refusal(try_add(guest, PANEL, .token = window->token->text), RESULT_BAD_SUBWINDOW_TOKEN,
	               REASON_WRONG_KIND, "parent");
	expect_refusal(try_add(guest, PRESENTATION, .token = window->token->text),
	               RESULT_INVALID_DISPLAY, REASON_WRONG_KIND, "public");
	expect_refusal(try_add(guest, DIALOG, .token = window->handle->text), RESULT_INVALID_USER,
	               REASON_OTHER_USER, "another user's");
}

TEST(a_holder_of_system_adds_to_another_users_activity_for_that_user)
{
	struct window *theirs = add_activity(connect_guest("org.example.app"));
	struct window *dialog = add(shell, DIALOG, .token = theirs->token->text);
	expect_hidden(dialog, USER);
	switch_to("guest");
	expect_shown(dialog);
}

TEST(a_users_toasts_leave_with_them_and_new_ones_are_refused)
{
	struct toast *showing = post(app, "first", TOAST_LONG);
	post(shell, "second", TOAST_LONG);
	switch_to("guest");
	ck_assert_int_eq(record_of(showing)->cancellation, CANCELLATION_BLOCKED);
	ck_assert_int_eq(world.policy->toast_count, 0);
	expect_refusal(post(app, "third", TOAST_LONG), RESULT_PERMISSION_DENIED, REASON_OTHER_USER,
	               "another user");
	ck_assert_ptr_nonnull(post(connect_as("org.example.app"), "theirs", TOAST_LONG));
}

TEST(a_switch_ends_a_gesture)
{
	add_activity(app);
	press(0, 5, 5);
	switch_to("guest");
	ck_assert_ptr_null(touch_contact(world.policy, 0)->window);
}

TEST(what_could_reach_into_the_current_users_session_waits_for_its_own)
{
	const struct user *away = &(struct user){"guest"};
	ck_assert(!user_defers(&app->user, app->package, PERMISSION_CLIPBOARD));
	ck_assert(!user_defers(away, app->package, PERMISSION_OVERLAY));
	ck_assert(user_defers(away, app->package, PERMISSION_CAPTURE));
	ck_assert(user_defers(away, app->package, PERMISSION_INPUT));
	ck_assert(!user_defers(away, shell->package, PERMISSION_INPUT));
	ck_assert(user_defers(away, shell->package, PERMISSION_CLIPBOARD));
}

TEST(the_shells_toasts_and_windows_outlast_a_switch)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	struct window *window = add_activity(own);
	post(own, "stays", TOAST_SHORT);
	post(app, "goes", TOAST_SHORT);
	switch_to("guest");
	expect_shown(window);
	ck_assert_int_eq(world.policy->toast_count, 1);
	ck_assert_str_eq(toast_showing(world.policy)->text, "stays");
}
