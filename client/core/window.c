/* A window's life, and the last that the compositor said about it. */
#include <stdlib.h>
#include <string.h>

#include "client/core/connection.h"
#include "client/core/error.h"
#include "client/core/listener.h"
#include "client/core/params.h"
#include "fanlight-window-v1-client-protocol.h"

struct fanlight_window {
	struct fanlight_window_v1 *proxy; /* NULL once the app has removed the window */
	struct wl_surface *surface; /* the app's; NULL if the library must not commit it */
	bool lasting;
	enum fanlight_window_state state;
	struct fanlight_error refusal; /* why it was rejected */
	char *token;
	struct fanlight_frame frame;
	struct fanlight_insets insets;
	enum fanlight_hidden_by hidden_by;
	bool focused, pinned;
	struct fanlight_window_listener listener;
	void *data;
};

static void set_removed(struct fanlight_window *window)
{
	if (window->state != FANLIGHT_WINDOW_STATE_REJECTED) {
		window->state = FANLIGHT_WINDOW_STATE_REMOVED;
	}
	window->hidden_by = FANLIGHT_HIDDEN_BY_NOT_DRAWN;
	window->focused = false;
}

static void handle_added(void *data, struct fanlight_window_v1 *proxy, const char *token)
{
	struct fanlight_window *window = data;
	window->state = FANLIGHT_WINDOW_STATE_ADDED;
	if (!window->token) {
		window->token = strdup(token);
	} else if (strlen(token) == strlen(window->token)) {
		/* In place, since the app may hold the string. */
		memcpy(window->token, token, strlen(token) + 1);
	}
	LISTENER_CALL(window, added, window);
}

static void handle_rejected(void *data, struct fanlight_window_v1 *proxy, int32_t result,
                            uint32_t reason, const char *message)
{
	struct fanlight_window *window = data;
	/* The callback gets a copy that outlives the window. */
	struct fanlight_error error;
	error_set(&error, result, reason, "%s", message);
	window->refusal = error;
	window->state = FANLIGHT_WINDOW_STATE_REJECTED;
	LISTENER_CALL(window, rejected, window, &error);
}

static void handle_update_rejected(void *data, struct fanlight_window_v1 *proxy, int32_t result,
                                   uint32_t reason, const char *message)
{
	struct fanlight_window *window = data;
	struct fanlight_error error;
	error_set(&error, result, reason, "%s", message);
	LISTENER_CALL(window, update_rejected, window, &error);
}

static void handle_removed(void *data, struct fanlight_window_v1 *proxy, uint32_t cause)
{
	struct fanlight_window *window = data;
	/* If it comes back, that may be on another surface. */
	window->surface = NULL;
	set_removed(window);
	LISTENER_CALL(window, removed, window, cause);
}

static void handle_frame(void *data, struct fanlight_window_v1 *proxy, int32_t x, int32_t y,
                         int32_t width, int32_t height)
{
	struct fanlight_window *window = data;
	struct fanlight_frame frame = {x, y, width, height};
	window->frame = frame;
	LISTENER_CALL(window, frame, window, &frame);
}

static void handle_insets(void *data, struct fanlight_window_v1 *proxy, int32_t left, int32_t top,
                          int32_t right, int32_t bottom, int32_t keyboard)
{
	struct fanlight_window *window = data;
	struct fanlight_insets insets = {left, top, right, bottom, keyboard};
	window->insets = insets;
	LISTENER_CALL(window, insets, window, &insets);
}

static void handle_visibility(void *data, struct fanlight_window_v1 *proxy, uint32_t hidden_by)
{
	struct fanlight_window *window = data;
	window->hidden_by = hidden_by;
	LISTENER_CALL(window, visibility, window, hidden_by);
}

static void handle_focus(void *data, struct fanlight_window_v1 *proxy, uint32_t focused)
{
	struct fanlight_window *window = data;
	window->focused = focused != 0;
	LISTENER_CALL(window, focus, window, focused != 0);
}

static void handle_outside(void *data, struct fanlight_window_v1 *proxy, wl_fixed_t x, wl_fixed_t y)
{
	struct fanlight_window *window = data;
	LISTENER_CALL(window, outside, window, wl_fixed_to_double(x), wl_fixed_to_double(y));
}

static void handle_gesture(void *data, struct fanlight_window_v1 *proxy, uint32_t phase, int32_t id,
                           wl_fixed_t x, wl_fixed_t y, uint32_t flags)
{
	struct fanlight_window *window = data;
	struct fanlight_gesture gesture = {phase, id, wl_fixed_to_double(x), wl_fixed_to_double(y),
	                                   flags};
	LISTENER_CALL(window, gesture, window, &gesture);
}

static void handle_pinned(void *data, struct fanlight_window_v1 *proxy, uint32_t pinned)
{
	struct fanlight_window *window = data;
	window->pinned = pinned != 0;
	LISTENER_CALL(window, pinned, window, pinned != 0);
}

static const struct fanlight_window_v1_listener window_listener = {
	.added = handle_added,
	.rejected = handle_rejected,
	.update_rejected = handle_update_rejected,
	.removed = handle_removed,
	.frame = handle_frame,
	.insets = handle_insets,
	.visibility = handle_visibility,
	.focus = handle_focus,
	.outside = handle_outside,
	.gesture = handle_gesture,
	.pinned = handle_pinned,
};

static void send_params(struct fanlight_window *window, const struct fanlight_params *params)
{
	if (window->lasting) {
		fanlight_window_v1_set_asks_permission(window->proxy, params->ask_permission);
	}
	if (window->lasting || window->state == FANLIGHT_WINDOW_STATE_PENDING) {
		params_send_origin(params, window->proxy);
	}
	params_send(params, window->proxy);
}

/* Takes `proxy`, which is NULL if memory is short. */
static struct fanlight_window *wrap(struct fanlight_window_v1 *proxy, struct fanlight_error *error)
{
	struct fanlight_window *window = proxy ? calloc(1, sizeof(*window)) : NULL;
	if (!window) {
		if (proxy) {
			fanlight_window_v1_destroy(proxy);
		}
		error_no_memory(error);
		return NULL;
	}
	window->proxy = proxy;
	window->hidden_by = FANLIGHT_HIDDEN_BY_NOT_DRAWN;
	fanlight_window_v1_add_listener(proxy, &window_listener, window);
	return window;
}

static struct fanlight_window *create(struct fanlight_window_manager_v1 *manager,
                                      struct wl_surface *surface,
                                      const struct fanlight_params *given,
                                      struct fanlight_error *error)
{
	struct fanlight_params params;
	if (!params_read(&params, given, error)) {
		return NULL;
	}
	if (!surface) {
		error_invalid(error, "the surface is NULL; has the toolkit made it yet?");
		return NULL;
	}
	struct fanlight_window *window =
		wrap(fanlight_window_manager_v1_get_window(manager, surface), error);
	if (window) {
		window->surface = surface;
		send_params(window, &params);
	}
	return window;
}

struct fanlight_window *fanlight_window_create(struct fanlight *fanlight,
                                               struct wl_surface *surface,
                                               const struct fanlight_params *params,
                                               struct fanlight_error *error)
{
	struct fanlight_params checked;
	if (!connection_check(fanlight, error) || !params_read(&checked, params, error) ||
	    !connection_check_version(fanlight->windows, "lasting windows", error)) {
		return NULL;
	}
	struct fanlight_window *window =
		wrap(fanlight_window_manager_v1_create_window(fanlight->windows), error);
	if (window) {
		window->lasting = true;
		send_params(window, &checked);
		fanlight_window_set_surface(window, surface);
	}
	return window;
}

struct fanlight_window *fanlight_window_create_secure(struct fanlight *fanlight,
                                                      struct wl_surface *surface,
                                                      struct fanlight_error *error)
{
	struct fanlight_params params = fanlight_params_ordinary();
	params.flags = FANLIGHT_FLAG_SECURE;
	return fanlight_window_create(fanlight, surface, &params, error);
}

struct fanlight_window *fanlight_window_create_pinned(struct fanlight *fanlight,
                                                      struct wl_surface *surface,
                                                      struct fanlight_error *error)
{
	struct fanlight_params params = fanlight_params_ordinary();
	struct fanlight_window *window = fanlight_window_create(fanlight, surface, &params, error);
	fanlight_window_set_pinned(window, true);
	return window;
}

void fanlight_window_set_surface(struct fanlight_window *window, struct wl_surface *surface)
{
	if (window && window->proxy && window->lasting) {
		fanlight_window_v1_set_surface(window->proxy, surface);
		fanlight_window_v1_apply(window->proxy);
	}
}

void fanlight_window_set_parent(struct fanlight_window *window, struct fanlight_window *parent)
{
	if (window && window->proxy && window->lasting) {
		fanlight_window_v1_set_parent(window->proxy, parent ? parent->proxy : NULL);
		fanlight_window_v1_apply(window->proxy);
	}
}

void fanlight_window_set_pinned(struct fanlight_window *window, bool pinned)
{
	if (window && window->proxy && connection_check_version(window->proxy, "pinning", NULL)) {
		fanlight_window_v1_set_pinned(window->proxy, pinned);
	}
}

struct fanlight_window *fanlight_window_attach(struct fanlight *fanlight,
                                               struct wl_surface *surface,
                                               const struct fanlight_params *params,
                                               struct fanlight_error *error)
{
	return connection_check(fanlight, error) ? create(fanlight->windows, surface, params, error)
	                                         : NULL;
}

static bool check_added(const struct fanlight_window *window, struct fanlight_error *error)
{
	switch (window->state) {
	case FANLIGHT_WINDOW_STATE_PENDING:
		return error_invalid(error, "the surface is not an xdg_toplevel; give it that role first, "
		                            "or use fanlight_window_attach()");
	case FANLIGHT_WINDOW_STATE_REJECTED:
		return error_copy(error, &window->refusal);
	case FANLIGHT_WINDOW_STATE_REMOVED:
		return error_set(error, FANLIGHT_RESULT_BAD_APP_TOKEN, FANLIGHT_REASON_REVOKED,
		                 "the window's token ended just as the window was added");
	default:
		return window->token || error_no_memory(error);
	}
}

struct fanlight_window *fanlight_window_add(struct fanlight *fanlight, struct wl_surface *surface,
                                            const struct fanlight_params *params,
                                            struct fanlight_error *error)
{
	struct fanlight_window_manager_v1 *manager =
		connection_check(fanlight, error) ? connection_wrap(fanlight, fanlight->windows, error)
										  : NULL;
	if (!manager) {
		return NULL;
	}
	struct fanlight_window *window = create(manager, surface, params, error);
	wl_proxy_wrapper_destroy(manager);
	if (!window) {
		return NULL;
	}
	wl_surface_commit(surface);
	if (connection_wait(fanlight, window->proxy, error) && check_added(window, error)) {
		return window;
	}
	fanlight_window_destroy(window);
	return NULL;
}

void fanlight_window_set_listener_sized(struct fanlight_window *window,
                                        const struct fanlight_window_listener *listener,
                                        size_t size, void *data)
{
	if (window) {
		listener_copy(&window->listener, sizeof(window->listener), listener, size);
		window->data = data;
	}
}

bool fanlight_window_set_params(struct fanlight_window *window,
                                const struct fanlight_params *params, struct fanlight_error *error)
{
	bool lasts = window && window->lasting && window->proxy;
	if (!window || (!lasts && window->state == FANLIGHT_WINDOW_STATE_REJECTED)) {
		return error_invalid(error, "the window was never added, so it cannot be updated");
	}
	if (!lasts && window->state == FANLIGHT_WINDOW_STATE_REMOVED) {
		return error_invalid(error, "the window has been removed; add its surface again");
	}
	struct fanlight_params checked;
	if (!params_read(&checked, params, error)) {
		return false;
	}
	send_params(window, &checked);
	return true;
}

bool fanlight_window_update(struct fanlight_window *window, const struct fanlight_params *params,
                            struct fanlight_error *error)
{
	if (!fanlight_window_set_params(window, params, error)) {
		return false;
	}
	if (window->surface) {
		wl_surface_commit(window->surface);
	} else {
		fanlight_window_v1_apply(window->proxy);
	}
	return true;
}

void fanlight_window_remove(struct fanlight_window *window)
{
	if (window && window->proxy) {
		fanlight_window_v1_destroy(window->proxy);
		window->proxy = NULL;
		set_removed(window);
	}
}

void fanlight_window_destroy(struct fanlight_window *window)
{
	if (window) {
		fanlight_window_remove(window);
		free(window->token);
		free(window);
	}
}

enum fanlight_window_state fanlight_window_get_state(const struct fanlight_window *window)
{
	return window->state;
}

const char *fanlight_window_get_token(const struct fanlight_window *window)
{
	return window->token;
}

struct fanlight_frame fanlight_window_get_frame(const struct fanlight_window *window)
{
	return window->frame;
}

struct fanlight_insets fanlight_window_get_insets(const struct fanlight_window *window)
{
	return window->insets;
}

enum fanlight_hidden_by fanlight_window_get_hidden_by(const struct fanlight_window *window)
{
	return window->hidden_by;
}

bool fanlight_window_has_focus(const struct fanlight_window *window)
{
	return window->focused;
}

bool fanlight_window_is_pinned(const struct fanlight_window *window)
{
	return window->pinned;
}
