/* Dialogs and popups, and each way in which they end. */
#include "tests/views/stage.h"

/* In the activity's window, and outside any dialog or popup. */
#define OUTSIDE 380, 540

static struct fanlight_dialog *make_dialog(struct fanlight_context *context)
{
	struct fanlight_dialog *dialog = fanlight_dialog_create(context, "Delete", "Delete this note?");
	fanlight_dialog_on_dismiss(dialog, stage_on_dismiss, "dialog");
	return dialog;
}

static void show(struct fanlight_dialog *dialog)
{
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ASSERT_STACK("*Delete notes");
}

TEST(a_dialog_is_dismissed_by_the_app_or_by_its_button_and_can_be_shown_again)
{
	struct fanlight_dialog *dialog = make_dialog(fanlight_view_get_context(stage_content("notes")));
	struct fanlight_view *button = fanlight_dialog_add_button(dialog, "OK", stage_on_click, "ok");
	show(dialog);
	show(dialog);
	fanlight_dialog_dismiss(dialog);
	fanlight_dialog_dismiss(dialog);
	ck_assert(!fanlight_dialog_is_showing(dialog));
	show(dialog);
	ASSERT_SAID("dialog", "dialog dismissed");

	stage_press(0, button);
	ASSERT_SAID("click dialog", "click ok; dialog dismissed");

	show(dialog);
	ctl_key("Tab");
	ctl_key("Return");
	ASSERT_SAID("click dialog", "click ok; dialog dismissed");
	ASSERT_STACK("*notes");
}

static void show_in_create(void *display, struct fanlight_activity *activity)
{
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_dialog *dialog = make_dialog(context);
	struct fanlight_view *box = stage_box(context, RED, 100, 100);
	fanlight_dialog_set_content_view(dialog, box);
	fanlight_dialog_get_params(dialog)->display = display;
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ck_assert(fanlight_dialog_is_showing(dialog));
	ASSERT_FAILS(fanlight_popup_show(fanlight_popup_create(stage_box(context, BLUE, 9, 9)), box, 0,
	                                 0, &stage.error),
	             "bad_subwindow_token");

	struct fanlight_dialog *gone = fanlight_dialog_create(context, "Gone", NULL);
	ASSERT_OK(fanlight_dialog_show(gone, &stage.error));
	fanlight_dialog_dismiss(gone);
	fanlight_activity_get_params(activity)->gravity = LEFT_TOP;
}

TEST(a_dialog_that_is_shown_during_create_is_a_dialog_of_its_activity)
{
	struct fanlight_activity_listener listener = {.create = show_in_create};
	ASSERT_OK(fanlight_activity_start(stage.app, "notes", &listener, NULL, &stage.error));
	ASSERT_STACK("*Delete notes");
	ASSERT_FRAME("notes", "0 0 560 400");
	struct fanlight_frame frame = ctl_box(ctl_window("Delete"));
	ck_assert_int_eq(frame.x, (560 - frame.width) / 2);
	ck_assert_int_eq(frame.y, (400 - frame.height) / 2);

	ctl_tap(20, 380);
	ASSERT_SAID("dialog", "dialog cancelled");
	ASSERT_STACK("*notes");
}

TEST(such_a_dialog_that_is_refused_is_cancelled_and_the_app_hears_why)
{
	struct fanlight_activity_listener listener = {.create = show_in_create};
	ASSERT_OK(fanlight_activity_start(stage.app, "notes", &listener, "nowhere", &stage.error));
	ASSERT_SAID("dialog error", "dialog cancelled; error invalid_display");
	ASSERT_STACK("*notes");
}

TEST(escape_and_a_touch_outside_cancel_a_dialog_that_allows_it)
{
	struct fanlight_dialog *dialog = make_dialog(fanlight_view_get_context(stage_content("notes")));
	show(dialog);
	ctl_tap(640, 360);
	ASSERT_SAID("dialog", "");
	ctl_key("Escape");
	ASSERT_SAID("dialog", "dialog cancelled");
	show(dialog);
	ctl_tap(OUTSIDE);
	ASSERT_SAID("dialog touch", "dialog cancelled");
	show(dialog);
	ctl_click(OUTSIDE);
	ASSERT_SAID("dialog touch", "dialog cancelled");

	fanlight_dialog_set_cancelable(dialog, false, false);
	show(dialog);
	ctl_key("Escape");
	ctl_tap(OUTSIDE);
	ASSERT_SAID("dialog touch", "");
	fanlight_dialog_cancel(dialog);
	ASSERT_SAID("dialog", "dialog cancelled");
	ASSERT_STACK("*notes");
}

TEST(a_dialog_from_the_application_context_shows_only_as_a_permitted_overlay)
{
	struct fanlight_dialog *dialog = make_dialog(stage.context);
	ASSERT_FAILS(fanlight_dialog_show(dialog, &stage.error), "bad_app_token");
	ASSERT_CONTAINS(stage.error.message, "token null is not valid; is your activity running?");

	fanlight_dialog_get_params(dialog)->type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	ASSERT_FAILS(fanlight_dialog_show(dialog, &stage.error), "permission_denied");
	ck_assert(!fanlight_dialog_is_showing(dialog));
	ASSERT_SAID("dialog", "");

	ctl_grant(stage.package, "overlay");
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ASSERT_STACK("*Delete");
}

TEST(a_dialog_whose_window_is_taken_away_is_cancelled)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_dialog *dialog = make_dialog(stage.context);
	fanlight_dialog_get_params(dialog)->token = fanlight_activity_get_token(notes);
	show(dialog);
	fanlight_activity_finish(notes);
	ASSERT_SAID("dialog", "dialog cancelled");
	ck_assert(!fanlight_dialog_is_showing(dialog));
}

TEST(a_popup_hangs_under_its_anchor_until_it_is_dismissed_or_cancelled)
{
	struct fanlight_view *content = stage_content("notes");
	struct fanlight_context *context = fanlight_view_get_context(content);
	struct fanlight_view *anchor = stage_box(context, BLUE, 100, 30);
	struct fanlight_view *menu = stage_box(context, RED, 120, 60);
	struct fanlight_popup *popup = fanlight_popup_create(menu);
	fanlight_popup_on_dismiss(popup, stage_on_dismiss, "popup");
	ck_assert(!fanlight_popup_show(popup, anchor, 0, 0, &stage.error));

	fanlight_view_set_padding(content, 50, 20, 0, 0);
	fanlight_view_add(content, anchor);
	stage_frame();
	ASSERT_OK(fanlight_popup_show(popup, anchor, 5, 8, &stage.error));
	stage_frame();
	struct fanlight_frame frame = fanlight_window_get_frame(fanlight_wm_get_window(menu));
	ck_assert_int_eq(frame.x, 360 + 50 + 5);
	ck_assert_int_eq(frame.y, 160 + 40 + 20 + 30 + 8);
	ASSERT_PIXEL(frame.x + 60, frame.y + 30, RED);
	fanlight_popup_dismiss(popup);
	ASSERT_SAID("popup", "popup dismissed");

	ASSERT_OK(fanlight_popup_show(popup, anchor, 0, 0, &stage.error));
	ctl_key("Escape");
	ASSERT_SAID("popup", "popup cancelled");
	ASSERT_OK(fanlight_popup_show(popup, anchor, 0, 0, &stage.error));
	ctl_tap(OUTSIDE);
	ASSERT_SAID("popup", "popup cancelled");
	ck_assert(!fanlight_popup_is_showing(popup));
	ASSERT_STACK("*notes");
}

TEST(a_popup_goes_with_the_window_of_its_anchor)
{
	struct fanlight_view *anchor = stage_show(stage_box(stage.context, BLUE, 100, 30), "anchor");
	struct fanlight_popup *popup = fanlight_popup_create(stage_box(stage.context, RED, 120, 60));
	fanlight_popup_on_dismiss(popup, stage_on_dismiss, "popup");
	ASSERT_OK(fanlight_popup_show(popup, anchor, 0, 0, &stage.error));
	fanlight_view_destroy(anchor);
	ASSERT_SAID("popup", "popup cancelled");
	ASSERT_STACK("");
}

TEST(on_a_small_display_a_dialog_stacks_its_buttons_and_keeps_them_in_view)
{
	ctl("{'command': 'display add', 'width': 320, 'height': 320}");
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
	const char *line = "This note, and all that is attached to it, will be gone for good.\n";
	struct fanlight_dialog *dialog =
		fanlight_dialog_create(fanlight_view_get_context(stage_content("notes")), "Delete",
	                           arena_printf("%s%s%s%s%s%s", line, line, line, line, line, line));
	struct fanlight_view *keep =
		fanlight_dialog_add_button(dialog, "Keep it for the time being", NULL, NULL);
	struct fanlight_view *discard =
		fanlight_dialog_add_button(dialog, "Delete for good", NULL, NULL);
	show(dialog);
	stage_frame();
	struct fanlight_frame upper = fanlight_view_get_bounds(keep);
	struct fanlight_frame lower = fanlight_view_get_bounds(discard);
	ck_assert_int_ge(lower.y, upper.y + upper.height);
	ck_assert_int_eq(lower.height, upper.height);
	ck_assert_int_eq(lower.x + lower.width, 320 - 24);
	ck_assert_int_eq(lower.y + lower.height, 320 - 24);
}
