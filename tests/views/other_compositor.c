/* The same app on weston, a compositor that has none of Fanlight's protocols. */
#include <stdlib.h>

#include "tests/views/stage.h"

static void move_to_weston(void)
{
	stage_disconnect();
	session_stop();
	struct process *weston = process_start("weston --backend=headless-backend.so --use-pixman "
	                                       "--socket=other --no-config");
	/* It listens before it loads its shell. */
	stream_find(&weston->err, "desktop-shell.so'");
	setenv("WAYLAND_DISPLAY", "other", 1);
	stage_connect();
	ck_assert_ptr_null(fanlight_app_get_fanlight(stage.app));
}

static void draw(void *name, cairo_t *cr, double width, double height)
{
	journal_add(&stage.journal, "drew %s", (char *)name);
}

static struct fanlight_view *make_canvas(struct fanlight_context *context, char *name)
{
	struct fanlight_view *canvas = fanlight_canvas_create(context, draw, name);
	fanlight_view_set_size(canvas, 100, 100);
	return canvas;
}

TEST(an_activity_and_its_dialog_open_as_plain_windows)
{
	move_to_weston();
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_context *context = fanlight_activity_get_context(notes);
	fanlight_activity_set_content_view(notes, make_canvas(context, "content"));
	AWAIT_SAID("drew", "drew content");
	ASSERT_SAID("life", "life create; life resume; life attach");
	ck_assert_ptr_null(fanlight_activity_get_token(notes));

	struct fanlight_dialog *dialog = fanlight_dialog_create(context, "Delete", NULL);
	fanlight_dialog_set_content_view(dialog, make_canvas(context, "dialog"));
	fanlight_dialog_on_dismiss(dialog, stage_on_dismiss, "dialog");
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	AWAIT_SAID("drew", "drew dialog");
	fanlight_dialog_dismiss(dialog);
	ASSERT_SAID("dialog", "dialog dismissed");
}

static void show_dialog(void *data, struct fanlight_activity *activity)
{
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_dialog *dialog = fanlight_dialog_create(context, "Welcome", NULL);
	fanlight_dialog_set_content_view(dialog, make_canvas(context, "dialog"));
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
}

TEST(a_dialog_from_create_opens_and_an_invisible_activity_comes_back)
{
	move_to_weston();
	struct fanlight_activity_listener listener = {.create = show_dialog};
	struct fanlight_activity *notes =
		fanlight_activity_start(stage.app, "notes", &listener, NULL, &stage.error);
	AWAIT_SAID("drew", "drew dialog");
	struct fanlight_context *context = fanlight_activity_get_context(notes);
	ck_assert_int_eq(fanlight_context_get_display_metrics(context).width, 1024);

	fanlight_view_set_visible(fanlight_activity_get_decor_view(notes), false);
	fanlight_activity_set_content_view(notes, make_canvas(context, "content"));
	loop_settle();
	ck_assert_str_eq(journal_last(&stage.journal, "drew"), "drew dialog");
	fanlight_view_set_visible(fanlight_activity_get_decor_view(notes), true);
	AWAIT_SAID("drew", "drew content");
}

TEST(overlays_popups_toasts_and_permissions_are_unsupported)
{
	move_to_weston();
	struct fanlight_error *error = &stage.error;
	struct fanlight_view *content = stage_content("notes");
	struct fanlight_context *context = fanlight_view_get_context(content);
	struct fanlight_view *box = stage_box(context, RED, 40, 40);
	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
	ASSERT_FAILS(fanlight_wm_add_view(box, &params, error), "unsupported");
	ASSERT_FAILS(fanlight_popup_show(fanlight_popup_create(box), content, 0, 0, error),
	             "unsupported");

	enum fanlight_toast_duration duration = FANLIGHT_TOAST_DURATION_SHORT;
	struct fanlight_app_toast *toast = fanlight_app_toast_create_text(context, "Saved");
	ASSERT_FAILS(fanlight_context_toast(context, "Saved", duration, error), "unsupported");
	ASSERT_FAILS(fanlight_app_toast_show(toast, duration, error), "unsupported");
	fanlight_app_toast_cancel(toast);

	enum fanlight_permission overlay = FANLIGHT_PERMISSION_OVERLAY;
	ck_assert(!fanlight_app_has_permission(stage.app, overlay));
	ASSERT_FAILS(fanlight_app_request_permission(stage.app, overlay, NULL, NULL, error),
	             "unsupported");
}
