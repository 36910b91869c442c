/* The checks of an add: what each says, and which comes first. */
#include <string.h>

#include "tests/policy/scenario.h"

static const uint32_t invalid_types[] = {0, 100, 999, 3000, INT32_MAX, UINT32_MAX};

TEST_EACH(a_type_outside_the_three_ranges_is_invalid, invalid_types)
{
	expect_refusal(try_add(shell, *row), RESULT_INVALID_TYPE, REASON_UNKNOWN, "use one from 1-99");
}

TEST(a_missing_permission_names_the_command_that_grants_it)
{
	expect_refusal(try_add(app, OVERLAY), RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
	               "fanlightctl grant org.example.app overlay");
}

TEST(that_command_quotes_a_package_for_the_shell)
{
	expect_refusal(try_add(connect_as("/home/o'neil/my app"), OVERLAY), RESULT_PERMISSION_DENIED,
	               REASON_NOT_GRANTED, "grant '/home/o'\\''neil/my app' overlay");
}

TEST(an_application_is_told_why_its_token_is_bad)
{
	expect_refusal(try_add(app, DIALOG), RESULT_BAD_APP_TOKEN, REASON_MISSING,
	               "is your activity running?");
	expect_refusal(try_add(app, DIALOG, .token = ""), RESULT_BAD_APP_TOKEN, REASON_MISSING,
	               "token null");
	expect_refusal(try_add(app, DIALOG, .token = "made up"), RESULT_BAD_APP_TOKEN, REASON_UNKNOWN,
	               "not issued");

	struct token *activity = start_activity(app);
	struct token copy = *activity;
	revoke_token(activity);
	expect_refusal(try_add(app, DIALOG, .token = copy.text), RESULT_BAD_APP_TOKEN, REASON_REVOKED,
	               "no longer valid");
	ck_assert_ptr_null(strstr(world.refusal.message, copy.text));
	copy.text[0] ^= 1;
	expect_refusal(try_add(app, DIALOG, .token = copy.text), RESULT_BAD_APP_TOKEN, REASON_UNKNOWN,
	               "not issued");
}

TEST(an_application_takes_no_token_of_another_kind)
{
	expect_refusal(try_add(app, DIALOG, .token = add_activity(app)->handle->text),
	               RESULT_NOT_APP_TOKEN, REASON_WRONG_KIND, "a window's token");
	expect_refusal(try_add(app, DIALOG, .token = post(app, NULL, TOAST_SHORT)->token->text),
	               RESULT_NOT_APP_TOKEN, REASON_WRONG_KIND, "a toast's token");
	expect_refusal(try_add(app, DIALOG, .token = create_token(WALLPAPER)->text),
	               RESULT_NOT_APP_TOKEN, REASON_WRONG_KIND, "system token");
}

TEST(a_sub_window_needs_a_live_top_level_parent)
{
	struct window *parent = add_activity(app);
	struct token copy = *parent->handle;
	struct window *panel = add(app, PANEL, .token = copy.text);
	expect_refusal(try_add(app, PANEL, .token = panel->handle->text), RESULT_BAD_SUBWINDOW_TOKEN,
	               REASON_NESTED_SUB_WINDOW, "its top-level parent");
	expect_refusal(try_add(app, PANEL, .token = parent->token->text), RESULT_BAD_SUBWINDOW_TOKEN,
	               REASON_WRONG_KIND, "an activity's token");
	expect_refusal(try_add(app, PANEL, .token = "made up"), RESULT_BAD_SUBWINDOW_TOKEN,
	               REASON_UNKNOWN, "not issued");
	remove_window(parent);
	expect_refusal(try_add(app, PANEL, .token = copy.text), RESULT_BAD_SUBWINDOW_TOKEN,
	               REASON_REVOKED, "still added");
}

TEST(a_type_with_its_own_token_takes_no_other)
{
	expect_refusal(try_add(shell, WALLPAPER, .token = create_token(OVERLAY)->text),
	               RESULT_BAD_APP_TOKEN, REASON_WRONG_KIND, "can create one");
	expect_refusal(try_add(app, TOAST, .token = start_activity(app)->text), RESULT_BAD_APP_TOKEN,
	               REASON_WRONG_KIND, "enqueue a custom toast");
}

TEST(a_presentation_needs_a_display_of_its_kind)
{
	plug_private("private", 1280, 100, 100);
	expect_refusal(try_add(app, PRESENTATION), RESULT_INVALID_DISPLAY, REASON_WRONG_KIND,
	               "other than the first");
	expect_refusal(try_add(app, PRESENTATION, .display = "private"), RESULT_INVALID_DISPLAY,
	               REASON_WRONG_KIND, "is a private display");
	expect_refusal(try_add(app, PRIVATE_PRESENTATION), RESULT_PERMISSION_DENIED, REASON_WRONG_KIND,
	               "a private display");
}

TEST(an_activity_has_one_starting_window_and_only_until_it_draws)
{
	const char *token = start_activity(app)->text;
	add(shell, STARTING, .token = token);
	expect_refusal(try_add(shell, STARTING, .token = token), RESULT_DUPLICATE_ADD, REASON_EXISTS,
	               "a starting window already");
	add(app, BASE, .token = token);
	expect_refusal(try_add(shell, STARTING, .token = token), RESULT_DUPLICATE_ADD, REASON_EXISTS,
	               "has drawn already");
}

TEST(a_singleton_is_one_per_display_and_names_its_holder)
{
	plug("second", 1280, 800, 600);
	struct window *bar = add(shell, STATUS_BAR);
	add(shell, STATUS_BAR, .display = "second");
	expect_refusal(try_add(shell, STATUS_BAR), RESULT_MULTIPLE_SINGLETON, REASON_EXISTS,
	               "org.example.shell has added it");
	remove_window(bar);
	add(shell, STATUS_BAR);
}

TEST(a_toast_has_one_window)
{
	const char *token = post(app, NULL, TOAST_SHORT)->token->text;
	add(app, TOAST, .token = token);
	expect_refusal(try_add(app, TOAST, .token = token), RESULT_DUPLICATE_ADD, REASON_EXISTS,
	               "has a window already");
}

/* Each request fails the check that it expects and a later one too. */
static const struct {
	struct spec spec;
	enum result result;
	enum reason reason;
	const char *words;
} double_faults[] = {
	{{0, .display = "none"}, RESULT_INVALID_TYPE, REASON_UNKNOWN, "not valid"},
	{{OVERLAY, .display = "none"}, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED, "overlay"},
	{{PANEL, .display = "none", .duplicate = true},
     RESULT_INVALID_DISPLAY,
     REASON_UNKNOWN,
     "no display"},
	{{PANEL, .duplicate = true}, RESULT_DUPLICATE_ADD, REASON_EXISTS, "added already"},
	{{PRESENTATION, .duplicate = true}, RESULT_DUPLICATE_ADD, REASON_EXISTS, "added already"},
	{{DIALOG, .duplicate = true}, RESULT_DUPLICATE_ADD, REASON_EXISTS, "added already"},
	{{.type = STARTING}, RESULT_BAD_APP_TOKEN, REASON_MISSING, "token null"},
	{{NAVIGATION_BAR_PANEL, .display = "none"},
     RESULT_INVALID_DISPLAY,
     REASON_UNKNOWN,
     "no display"},
	{{.type = STATUS_BAR}, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED, "system"},
	{{.type = STATUS_BAR_PANEL}, RESULT_INVALID_TYPE, REASON_WRONG_KIND, "retired"},
};

TEST_EACH(the_first_check_to_fail_is_the_one_reported, double_faults)
{
	add(shell, STATUS_BAR);
	expect_refusal(add_spec(app, row->spec), row->result, row->reason, row->words);
}
