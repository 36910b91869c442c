/* Text and custom toasts, and each of their outcomes, on the frozen clock. */
#include <math.h>
#include <stdlib.h>

#include "tests/views/stage.h"

#define SHORT FANLIGHT_TOAST_DURATION_SHORT

static void on_outcome(void *name, enum fanlight_toast_outcome outcome,
                       const struct fanlight_error *refusal)
{
	static const char *const names[] = {
		[FANLIGHT_TOAST_SHOWN] = "shown",
		[FANLIGHT_TOAST_HIDDEN] = "hidden",
		[FANLIGHT_TOAST_CANCELLED] = "cancelled",
		[FANLIGHT_TOAST_REFUSED] = "refused",
	};
	ck_assert((outcome == FANLIGHT_TOAST_REFUSED) == (refusal != NULL));
	if (refusal) {
		stage.error = *refusal;
	}
	journal_add(&stage.journal, "%s %s", (char *)name, names[outcome]);
}

static struct fanlight_app_toast *show(struct fanlight_app_toast *toast, char *name)
{
	fanlight_app_toast_on_outcome(toast, on_outcome, name);
	ASSERT_OK(fanlight_app_toast_show(toast, SHORT, &stage.error));
	return toast;
}

static struct fanlight_app_toast *make_custom(void)
{
	return fanlight_app_toast_create_custom(stage_box(stage.context, RED, 200, 50));
}

TEST(a_text_toast_is_shown_and_then_hidden_or_cancelled_or_else_refused)
{
	struct fanlight_app_toast *toast = fanlight_app_toast_create_text(stage.context, "one");
	show(toast, "toast");
	ASSERT_TOASTS("*one");
	ctl_advance(2000);
	ASSERT_SAID(NULL, "toast shown; toast hidden");

	fanlight_app_toast_set_text(toast, "two");
	show(toast, "toast");
	ASSERT_TOASTS("*two");
	fanlight_app_toast_cancel(toast);
	ASSERT_SAID(NULL, "toast shown; toast cancelled");

	ctl_revoke(stage.package, "notifications");
	show(toast, "toast");
	ASSERT_SAID(NULL, "toast refused");
	ck_assert_int_eq(stage.error.result, FANLIGHT_RESULT_PERMISSION_DENIED);
	ASSERT_FAILS(fanlight_context_toast(stage.context, "three", SHORT, &stage.error),
	             "permission_denied");
}

TEST(a_toast_replaces_the_one_with_its_key)
{
	struct fanlight_app_toast *one = fanlight_app_toast_create_text(stage.context, "one");
	struct fanlight_app_toast *two = fanlight_app_toast_create_text(stage.context, "two");
	ASSERT_OK(fanlight_app_toast_set_key(one, "count", &stage.error));
	ASSERT_OK(fanlight_app_toast_set_key(two, "count", &stage.error));
	show(one, "one");
	ASSERT_TOASTS("*one");
	show(two, "two");
	ASSERT_TOASTS("*two");
	ASSERT_SAID(NULL, "one shown; one cancelled; two shown");
}

TEST(text_toasts_outlive_the_app_and_custom_ones_do_not)
{
	show(make_custom(), "custom");
	ASSERT_OK(fanlight_context_toast(stage.context, "posted", SHORT, &stage.error));
	show(fanlight_app_toast_create_text(stage.context, "followed"), "text");
	ASSERT_TOASTS("*(custom) posted followed");
	stage_disconnect();
	AWAIT_TEXT(ctl_toasts(), "*posted followed");
}

TEST(a_custom_toast_is_drawn_in_its_turn_where_its_gravity_says)
{
	struct fanlight_app_toast *toast = show(make_custom(), "toast");
	ASSERT_DRAWN(RED, "540 606 200 50");
	ctl_advance(2000);
	ASSERT_SAID(NULL, "toast shown; toast hidden");
	ASSERT_STACK("");

	fanlight_app_toast_set_gravity(toast, LEFT_TOP, 10, 20);
	show(toast, "toast");
	ASSERT_DRAWN(RED, "10 20 200 50");
	fanlight_app_toast_cancel(toast);
	ASSERT_SAID(NULL, "toast shown; toast cancelled");
	ASSERT_STACK("");
}

TEST(a_toasts_margins_are_shares_of_the_display_and_add_to_its_offset)
{
	struct fanlight_app_toast *toast = make_custom();
	fanlight_app_toast_set_gravity(toast, LEFT_TOP, 10, 20);
	fanlight_app_toast_set_margin(toast, 0.25, 0.5);
	show(toast, "toast");
	ASSERT_DRAWN(RED, "330 380 200 50");

	fanlight_app_toast_set_margin(toast, 0.1, 0);
	fanlight_app_toast_set_margin(toast, NAN, 0);
	ASSERT_SAID("error", "error invalid_argument");
	ASSERT_DRAWN(RED, "138 20 200 50");
}

static const struct {
	const char *locale, *area;
} locales[] = {
	{"C.UTF-8", "10 20 200 50"},         {"de_DE.UTF-8", "10 20 200 50"},
	{"arn_CL", "10 20 200 50"},          {"sd_IN@devanagari", "10 20 200 50"},
	{"ar_EG.UTF-8", "1070 20 200 50"},   {"he", "1070 20 200 50"},
	{"fa_IR@persian", "1070 20 200 50"}, {"ur_PK.UTF-8", "1070 20 200 50"},
	{"ckb_IQ", "1070 20 200 50"},
};

TEST_EACH(a_toasts_start_is_where_the_locales_lines_start, locales)
{
	setenv("LC_ALL", row->locale, 1);
	struct fanlight_app_toast *toast = make_custom();
	fanlight_app_toast_set_gravity(toast, FANLIGHT_GRAVITY_START | FANLIGHT_GRAVITY_TOP, 10, 20);
	show(toast, "toast");
	ASSERT_DRAWN(RED, row->area);
}

TEST(a_text_toast_with_a_gravity_is_drawn_by_the_app)
{
	struct fanlight_app_toast *toast = fanlight_app_toast_create_text(stage.context, "Saved");
	fanlight_app_toast_set_gravity(toast, LEFT_TOP, 10, 20);
	show(toast, "toast");
	ASSERT_TOASTS("*(custom)");
	ASSERT_FIELD(ctl("{'command': 'windows'}"), "0/frame/y", "20");

	fanlight_app_toast_destroy(toast);
	ASSERT_TOASTS("");
	ASSERT_SAID(NULL, "toast shown");
}

TEST(a_custom_toast_whose_token_lapsed_before_it_drew_is_dropped_quietly)
{
	struct fanlight_app_toast *toast = show(make_custom(), "toast");
	stage_stall(true);
	wl_display_flush(fanlight_app_get_display(stage.app));
	AWAIT_TEXT(ctl_toasts(), "*(custom)");
	ctl_advance(2000);
	ASSERT_TOASTS("");

	stage_stall(false);
	ASSERT_SAID(NULL, "toast cancelled");
	ASSERT_STACK("");

	show(toast, "toast");
	ASSERT_SAID(NULL, "toast shown");
}
