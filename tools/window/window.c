#include "tools/window/window.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/window/report.h"

/* The size of the content, for a side that is wrap_content. */
#define CONTENT_WIDTH 200
#define CONTENT_HEIGHT 100

/* Returns whether this is the first cause, which is the one to report. */
static bool end(struct window *window, int status)
{
	if (window->ended) {
		return false;
	}
	window->ended = true;
	window->status = status;
	return true;
}

static void fail(struct window *window, const struct fanlight_error *error)
{
	if (!end(window, EXIT_FAILURE)) {
		return;
	}
	/* The library's own failures are not the compositor's answer. */
	if (error->result <= FANLIGHT_RESULT_UNSUPPORTED) {
		text_fail("%s", error->message);
	} else {
		report_refusal("rejected", error);
	}
}

/* Changes before `added` need no line, because the state is printed after it. */
static bool is_reporting(const struct window *window)
{
	return window->announced && !window->ended;
}

static void handle_rejected(void *data, struct fanlight_window *handle,
                            const struct fanlight_error *error)
{
	fail(data, error);
}

static void handle_update_rejected(void *data, struct fanlight_window *handle,
                                   const struct fanlight_error *error)
{
	report_refusal("update_rejected", error);
}

static void handle_removed(void *data, struct fanlight_window *handle, enum fanlight_removal cause)
{
	if (end(data, EXIT_SUCCESS)) {
		report_removed(cause);
	}
}

static void handle_frame(void *data, struct fanlight_window *handle,
                         const struct fanlight_frame *frame)
{
	if (is_reporting(data)) {
		report_frame(frame);
	}
}

static void handle_insets(void *data, struct fanlight_window *handle,
                          const struct fanlight_insets *insets)
{
	if (is_reporting(data)) {
		report_insets(insets);
	}
}

static void handle_visibility(void *data, struct fanlight_window *handle,
                              enum fanlight_hidden_by hidden_by)
{
	if (is_reporting(data)) {
		report_visibility(hidden_by);
	}
}

static void handle_focus(void *data, struct fanlight_window *handle, bool focused)
{
	if (is_reporting(data)) {
		report_focus(focused);
	}
}

static void handle_outside(void *data, struct fanlight_window *handle, double x, double y)
{
	report_outside(x, y);
}

static void handle_gesture(void *data, struct fanlight_window *handle,
                           const struct fanlight_gesture *gesture)
{
	struct window *window = data;
	struct fanlight_frame frame = fanlight_window_get_frame(handle);
	struct fanlight_error error;
	window->gesture = *gesture;
	if (window->options->draggable &&
	    drag_follow(&window->drag, gesture, &frame, &window->params) &&
	    !fanlight_window_update(handle, &window->params, &error)) {
		fail(window, &error);
	}
}

static const struct fanlight_window_listener window_listener = {
	.rejected = handle_rejected,
	.update_rejected = handle_update_rejected,
	.removed = handle_removed,
	.frame = handle_frame,
	.insets = handle_insets,
	.visibility = handle_visibility,
	.focus = handle_focus,
	.outside = handle_outside,
	.gesture = handle_gesture,
};

static void handle_press(void *data, const struct plain_seat_contact *contact)
{
	struct window *window = data;
	report_press(&window->gesture, contact);
}

static void handle_release(void *data, const struct plain_seat_contact *contact)
{
}

static void handle_key(void *data, xkb_keysym_t keysym, const char *text)
{
	report_key(keysym, text);
}

static const struct plain_seat_listener seat_listener = {
	.press = handle_press,
	.release = handle_release,
	.key = handle_key,
};

static const char *held_token_key(const struct options *options)
{
	switch (options->token) {
	case OPTIONS_TOKEN_SYSTEM:
		return "system_token";
	case OPTIONS_TOKEN_TOAST:
		return "toast_token";
	default:
		return options_is_application(options) ? "activity" : NULL;
	}
}

static void handle_first_frame(void *data, struct wl_callback *callback, uint32_t serial)
{
	struct window *window = data;
	if (window->ended) {
		return;
	}
	window->announced = true;
	report_added(fanlight_window_get_token(window->handle), held_token_key(window->options),
	             window->params.token);
	struct fanlight_frame frame = fanlight_window_get_frame(window->handle);
	struct fanlight_insets insets = fanlight_window_get_insets(window->handle);
	report_frame(&frame);
	report_insets(&insets);
	report_visibility(fanlight_window_get_hidden_by(window->handle));
	if (fanlight_window_has_focus(window->handle)) {
		report_focus(true);
	}
}

static const struct wl_callback_listener first_frame_listener = {.done = handle_first_frame};

/* An empty frame also comes as 0. It needs a buffer all the same, which is cut to nothing. */
static int32_t choose_side(int32_t configured, int32_t requested, int32_t content)
{
	if (configured > 0) {
		return configured;
	}
	return requested == FANLIGHT_SIZE_WRAP_CONTENT ? content : 1;
}

static void handle_configure(void *data, int32_t width, int32_t height)
{
	struct window *window = data;
	width = choose_side(width, window->params.width, CONTENT_WIDTH);
	height = choose_side(height, window->params.height, CONTENT_HEIGHT);
	if (window->ended) {
		return;
	}
	if (!paint_surface(&window->paint, &window->globals, window->toplevel.surface, width, height,
	                   window->options->color)) {
		text_fail("cannot draw %dx%d pixels: %s", width, height, strerror(errno));
		end(window, EXIT_FAILURE);
		return;
	}
	wl_surface_commit(window->toplevel.surface);
	if (!window->first_frame) {
		window->first_frame = wl_display_sync(window->display);
		wl_callback_add_listener(window->first_frame, &first_frame_listener, window);
	}
}

static void handle_close(void *data)
{
	if (end(data, EXIT_SUCCESS)) {
		report_event("closed");
	}
}

static const struct plain_toplevel_listener toplevel_listener = {
	.configure = handle_configure,
	.close = handle_close,
};

static bool add(struct window *window, const char *token, struct fanlight_error *error)
{
	window->params.token = token;
	plain_toplevel_init(&window->toplevel, &window->globals, window->options->title,
	                    &toplevel_listener, window);
	window->handle =
		fanlight_window_attach(window->fanlight, window->toplevel.surface, &window->params, error);
	if (!window->handle) {
		return false;
	}
	fanlight_window_set_listener(window->handle, &window_listener, window);
	wl_surface_commit(window->toplevel.surface);
	return true;
}

static void handle_toast_queued(void *data, struct fanlight_toast *toast)
{
	report_event("queued");
}

static void handle_toast_refused(void *data, struct fanlight_toast *toast,
                                 const struct fanlight_error *error)
{
	fail(data, error);
}

static void handle_toast_show(void *data, struct fanlight_toast *toast, const char *token)
{
	struct window *window = data;
	struct fanlight_error error;
	window->toast_token = text_need(strdup(token));
	if (!add(window, window->toast_token, &error)) {
		fail(window, &error);
	}
}

static void handle_toast_cancelled(void *data, struct fanlight_toast *toast,
                                   enum fanlight_toast_cause cause)
{
	struct window *window = data;
	/* Once there is a window, its own rejection or removal ends the program. */
	if (!window->handle && end(window, EXIT_SUCCESS)) {
		report_cancelled(cause);
	}
}

static const struct fanlight_toast_listener toast_listener = {
	.queued = handle_toast_queued,
	.refused = handle_toast_refused,
	.show = handle_toast_show,
	.cancelled = handle_toast_cancelled,
};

static bool enqueue_toast(struct window *window, struct fanlight_error *error)
{
	window->toast = fanlight_toast_create(window->fanlight, error);
	if (!window->toast) {
		return false;
	}
	fanlight_toast_set_listener(window->toast, &toast_listener, window);
	return fanlight_toast_show_custom(window->toast, window->options->toast_duration, error);
}

static bool start(struct window *window, struct fanlight_error *error)
{
	switch (window->options->token) {
	case OPTIONS_TOKEN_GIVEN:
		return add(window, window->params.token, error);
	case OPTIONS_TOKEN_TOAST:
		return enqueue_toast(window, error);
	case OPTIONS_TOKEN_ACTIVITY:
		window->token = fanlight_token_start_activity(window->fanlight, error);
		break;
	case OPTIONS_TOKEN_SYSTEM:
		window->token = fanlight_token_create(window->fanlight, window->params.type, error);
		break;
	}
	return window->token && add(window, fanlight_token_get_string(window->token), error);
}

void window_init(struct window *window, struct wl_display *display, const struct options *options)
{
	*window = (struct window){.options = options, .display = display, .params = options->params};
	if (!plain_globals_bind(&window->globals, display)) {
		text_fail(wl_display_get_error(display)
		              ? "lost the connection to the compositor"
		              : "the compositor offers no wl_compositor, wl_shm or xdg_wm_base");
		end(window, EXIT_FAILURE);
		return;
	}
	if (window->globals.seat) {
		plain_seat_init(&window->seat, window->globals.seat, &seat_listener, window);
	}
	struct fanlight_error error;
	window->fanlight = fanlight_connect(display, &error);
	if (!window->fanlight || !start(window, &error)) {
		fail(window, &error);
	}
}

void window_finish(struct window *window)
{
	if (window->first_frame) {
		wl_callback_destroy(window->first_frame);
	}
	/* The token goes first, so that others' windows are told that the activity finished. */
	fanlight_token_destroy(window->token);
	fanlight_toast_destroy(window->toast);
	fanlight_window_destroy(window->handle);
	fanlight_disconnect(window->fanlight);
	free(window->toast_token);
	paint_finish(&window->paint);
	plain_toplevel_finish(&window->toplevel);
	plain_seat_finish(&window->seat);
	plain_globals_finish(&window->globals);
}
