/* Objects end inside their own callbacks and in any order, and NULL is harmless. */
#include "tests/views/stage.h"
#include "util/count.h"

static void destroy_on_click(void *doomed, struct fanlight_view *view)
{
	fanlight_view_destroy(doomed);
}

static bool destroy_on_touch(void *doomed, struct fanlight_view *view,
                             const struct fanlight_touch *touch)
{
	fanlight_view_destroy(doomed);
	return false;
}

static bool destroy_on_key(void *doomed, struct fanlight_view *view, const struct fanlight_key *key)
{
	fanlight_view_destroy(doomed);
	return false;
}

static void destroy_on_window(void *doomed, struct fanlight_view *view,
                              enum fanlight_window_event event)
{
	fanlight_view_destroy(doomed);
}

static void destroy_on_draw(void *doomed, cairo_t *cr, double width, double height)
{
	fanlight_view_destroy(doomed);
}

static void destroy_on_measure(void *doomed, int *width, int *height)
{
	fanlight_view_destroy(doomed);
}

enum callback {
	CLICK,
	TOUCH,
	KEY,
	WINDOW,
	CALLBACKS
};

TEST(a_view_may_destroy_its_whole_window_from_any_of_its_events)
{
	for (enum callback callback = 0; callback < CALLBACKS; callback++) {
		struct fanlight_view *window = stage_show(stage_box(stage.context, RED, 80, 80), "doomed");
		struct fanlight_view *view = stage_box(stage.context, BLUE, MATCH, MATCH);
		fanlight_view_on_click(view, destroy_on_click, window);
		fanlight_view_on_touch(view, callback == TOUCH ? destroy_on_touch : NULL, window);
		fanlight_view_on_key(view, destroy_on_key, window);
		fanlight_view_on_window(view, callback == WINDOW ? destroy_on_window : NULL, window);
		fanlight_view_add(window, view);
		stage_frame();
		if (callback == KEY) {
			fanlight_view_focus(view);
			ctl_key("Return");
		} else {
			ctl_tap(40, 40);
		}
		ck_assert_msg(!*ctl_stack(), "the window outlived callback %d", callback);
	}
}

TEST(destroying_a_view_while_it_is_measured_or_drawn_is_reported_and_changes_nothing)
{
	struct fanlight_view *window = stage_box(stage.context, RED, 80, 80);
	struct fanlight_view *canvas = fanlight_canvas_create(stage.context, destroy_on_draw, window);
	fanlight_canvas_on_measure(canvas, destroy_on_measure);
	fanlight_view_add(window, canvas);
	stage_show(window, "spared");
	ASSERT_CONTAINS(journal_take(&stage.journal, "error"),
	                "error invalid_argument; error invalid_argument");
	ASSERT_AREA(RED, "0 0 80 80");
}

static void finish(void *data, struct fanlight_activity *activity)
{
	fanlight_activity_finish(activity);
}

static void finish_on_focus(void *data, struct fanlight_activity *activity, bool focused)
{
	fanlight_activity_finish(activity);
}

TEST(an_activity_may_finish_in_any_of_its_callbacks_and_is_destroyed_once)
{
	struct fanlight_activity_listener listener;
	typeof(listener.create) *early[] = {&listener.create, &listener.resume, &listener.attach};
	for (size_t i = 0; i < COUNT(early); i++) {
		listener = (struct fanlight_activity_listener){.destroy = stage_listener.destroy};
		*early[i] = finish;
		ck_assert_ptr_null(fanlight_activity_start(stage.app, "notes", &listener, NULL, NULL));
		ASSERT_SAID("life", "life destroy");
	}

	listener = (struct fanlight_activity_listener){
		.focus = finish_on_focus, .pause = finish, .detach = finish, .destroy = finish};
	fanlight_activity_start(stage.app, "notes", &listener, NULL, NULL);
	ASSERT_STACK("");
}

static void destroy_dialog(void *dialog, bool cancelled)
{
	fanlight_dialog_destroy(dialog);
}

static void destroy_dialog_on_click(void *dialog, struct fanlight_view *view)
{
	fanlight_dialog_destroy(dialog);
}

static void destroy_popup(void *popup, bool cancelled)
{
	fanlight_popup_destroy(popup);
}

static void finish_on_click(void *activity, struct fanlight_view *view)
{
	fanlight_activity_finish(activity);
}

TEST(dialogs_and_popups_may_end_themselves_or_their_activity_from_their_callbacks)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_context *context = fanlight_activity_get_context(notes);
	struct fanlight_dialog *dialog = fanlight_dialog_create(context, "dismissed", NULL);
	fanlight_dialog_on_dismiss(dialog, destroy_dialog, dialog);
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ctl_key("Escape");

	dialog = fanlight_dialog_create(context, "clicked", NULL);
	struct fanlight_view *button =
		fanlight_dialog_add_button(dialog, "OK", destroy_dialog_on_click, dialog);
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	stage_press(0, button);

	struct fanlight_popup *popup = fanlight_popup_create(stage_box(context, RED, 40, 40));
	fanlight_popup_on_dismiss(popup, destroy_popup, popup);
	ASSERT_OK(fanlight_popup_show(popup, fanlight_activity_get_decor_view(notes), 0, 0, NULL));
	ctl_key("Escape");
	ASSERT_STACK("*notes");

	dialog = fanlight_dialog_create(context, "Quit", NULL);
	button = fanlight_dialog_add_button(dialog, "Quit", finish_on_click, notes);
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	stage_press(POINTER, button);
	ASSERT_STACK("");
}

static void destroy_toast(void *toast, enum fanlight_toast_outcome outcome,
                          const struct fanlight_error *refusal)
{
	fanlight_app_toast_destroy(toast);
}

static void destroy_both(void *data)
{
	struct fanlight_source **timers = data;
	fanlight_source_destroy(timers[0]);
	fanlight_source_destroy(timers[1]);
	stage_on_call("fired");
}

TEST(toasts_and_timers_may_end_in_their_own_callbacks)
{
	struct fanlight_source *timers[2];
	for (int i = 0; i < 2; i++) {
		timers[i] = fanlight_timer_create(stage.context, destroy_both, timers);
		fanlight_timer_start(timers[i], 0);
	}
	AWAIT_SAID("fired", "fired");
	ASSERT_SAID("fired", "fired");

	struct fanlight_app_toast *toast =
		fanlight_app_toast_create_custom(stage_box(stage.context, RED, 40, 40));
	fanlight_app_toast_on_outcome(toast, destroy_toast, toast);
	ASSERT_OK(fanlight_app_toast_show(toast, FANLIGHT_TOAST_DURATION_SHORT, &stage.error));
	ASSERT_TOASTS("");
	ASSERT_STACK("");
}

TEST(a_view_may_go_before_what_holds_it_or_outlive_it)
{
	struct fanlight_activity *notes = stage_activity("notes");
	struct fanlight_context *context = fanlight_activity_get_context(notes);
	struct fanlight_view *views[4];
	for (int i = 0; i < 4; i++) {
		views[i] = stage_box(context, RED, 40, 40);
	}
	struct fanlight_dialog *dialog = fanlight_dialog_create(context, "dialog", NULL);
	struct fanlight_popup *popup = fanlight_popup_create(views[0]);
	struct fanlight_app_toast *toast = fanlight_app_toast_create_custom(views[1]);
	fanlight_dialog_set_content_view(dialog, views[2]);
	fanlight_activity_set_content_view(notes, views[3]);
	ASSERT_OK(fanlight_popup_show(popup, views[3], 0, 0, &stage.error));
	ASSERT_OK(fanlight_dialog_show(dialog, &stage.error));
	ASSERT_OK(fanlight_app_toast_show(toast, FANLIGHT_TOAST_DURATION_SHORT, &stage.error));
	stage_frame();
	for (int i = 0; i < 4; i++) {
		fanlight_view_destroy(views[i]);
	}
	ASSERT_DRAWN(RED, "nowhere");

	/* Each of these sits in a view of the other context. */
	struct fanlight_view *bubble = stage_show(stage_box(stage.context, BLUE, 80, 80), "bubble");
	fanlight_view_add(bubble, stage_box(context, RED, 40, 40));
	fanlight_dialog_set_content_view(dialog, stage_box(stage.context, GREEN, 40, 40));
	fanlight_activity_finish(notes);
	ASSERT_DRAWN(RED, "nowhere");
	ASSERT_STACK("*bubble");
}

TEST(a_view_has_one_place_and_never_holds_itself)
{
	struct fanlight_view *outer = fanlight_frame_create(stage.context);
	struct fanlight_view *inner = fanlight_view_add(outer, fanlight_frame_create(stage.context));
	struct fanlight_view *text = fanlight_text_create(stage.context, "no container");
	struct fanlight_view *mistakes[][2] = {
		{outer, outer}, {inner, outer}, {outer, inner}, {text, outer}};
	for (size_t i = 0; i < COUNT(mistakes); i++) {
		ck_assert_ptr_null(fanlight_view_add(mistakes[i][0], mistakes[i][1]));
		ASSERT_CONTAINS(journal_take(&stage.journal, "error"), "error");
	}
	fanlight_view_remove(inner);
	ck_assert_ptr_eq(fanlight_view_add(inner, outer), outer);
}
