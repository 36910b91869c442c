#include "client/core/connection.h"

#include <stdlib.h>
#include <string.h>

#include "client/core/error.h"
#include "client/core/listener.h"
#include "fanlight-toast-v1-client-protocol.h"
#include "fanlight-window-v1-client-protocol.h"

struct fanlight_request {
	struct wl_list link;
	struct wl_callback *callback;
	enum fanlight_permission permission;
	fanlight_request_func answered;
	void *data;
};

bool connection_round_trip(struct fanlight *fanlight, struct fanlight_error *error)
{
	if (wl_display_roundtrip_queue(fanlight->display, fanlight->queue) >= 0) {
		return true;
	}
	return error_disconnected(error, fanlight->display);
}

bool connection_wait(struct fanlight *fanlight, void *proxy, struct fanlight_error *error)
{
	bool answered = connection_round_trip(fanlight, error);
	wl_proxy_set_queue(proxy, NULL);
	/* Another thread may have read more events before the proxy changed queues. */
	wl_display_dispatch_queue_pending(fanlight->display, fanlight->queue);
	return answered;
}

void *connection_wrap(struct fanlight *fanlight, void *factory, struct fanlight_error *error)
{
	struct wl_proxy *wrapper = wl_proxy_create_wrapper(factory);
	if (!wrapper) {
		error_no_memory(error);
		return NULL;
	}
	wl_proxy_set_queue(wrapper, fanlight->queue);
	return wrapper;
}

bool connection_check(const struct fanlight *fanlight, struct fanlight_error *error)
{
	if (!fanlight) {
		error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
		          "there is no connection to Fanlight; did fanlight_connect() succeed?");
	}
	return fanlight != NULL;
}

bool connection_check_version(void *proxy, const char *what, struct fanlight_error *error)
{
	return wl_proxy_get_version(proxy) >= 2 ||
	       error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
	                 "this Fanlight is too old for %s; update it", what);
}

static void handle_package(void *data, struct fanlight_window_manager_v1 *manager, const char *name)
{
	struct fanlight *fanlight = data;
	if (!fanlight->package) {
		fanlight->package = strdup(name);
	}
}

static void handle_permission(void *data, struct fanlight_window_manager_v1 *manager,
                              uint32_t permission, uint32_t state)
{
	struct fanlight *fanlight = data;
	if (permission < CONNECTION_PERMISSIONS) {
		fanlight->permissions[permission] = state;
		LISTENER_CALL(fanlight, permission_changed, fanlight, permission, state);
	}
}

static const struct fanlight_window_manager_v1_listener manager_listener = {
	.package = handle_package,
	.permission = handle_permission,
};

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	struct fanlight *fanlight = data;
	if (!fanlight->windows && strcmp(interface, fanlight_window_manager_v1_interface.name) == 0) {
		fanlight->windows = wl_registry_bind(registry, name, &fanlight_window_manager_v1_interface,
		                                     version < 2 ? 1 : 2);
		if (fanlight->windows) {
			fanlight_window_manager_v1_add_listener(fanlight->windows, &manager_listener, fanlight);
		}
	}
	if (!fanlight->toasts && strcmp(interface, fanlight_toast_manager_v1_interface.name) == 0) {
		fanlight->toasts = wl_registry_bind(registry, name, &fanlight_toast_manager_v1_interface,
		                                    version < 2 ? 1 : 2);
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

static const struct wl_registry_listener registry_listener = {
	.global = handle_global,
	.global_remove = handle_global_remove,
};

static bool bind_managers(struct fanlight *fanlight, struct fanlight_error *error)
{
	struct wl_display *display = connection_wrap(fanlight, fanlight->display, error);
	if (!display) {
		return false;
	}
	struct wl_registry *registry = wl_display_get_registry(display);
	wl_proxy_wrapper_destroy(display);
	if (!registry) {
		return error_no_memory(error);
	}
	wl_registry_add_listener(registry, &registry_listener, fanlight);
	bool answered = connection_round_trip(fanlight, error);
	wl_registry_destroy(registry);
	if (!answered) {
		return false;
	}
	if (!fanlight->windows || !fanlight->toasts) {
		return error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
		                 "window types, permissions and toasts are unsupported by this "
		                 "compositor; run the program under Fanlight");
	}
	wl_proxy_set_queue((struct wl_proxy *)fanlight->toasts, NULL);
	return connection_wait(fanlight, fanlight->windows, error) &&
	       (fanlight->package || error_no_memory(error));
}

struct fanlight *fanlight_connect(struct wl_display *display, struct fanlight_error *error)
{
	if (!display) {
		error_set(error, FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
		          "there is no Wayland display; run the program under Fanlight");
		return NULL;
	}
	struct fanlight *fanlight = calloc(1, sizeof(*fanlight));
	if (!fanlight) {
		error_no_memory(error);
		return NULL;
	}
	fanlight->display = display;
	wl_list_init(&fanlight->requests);
	for (size_t i = 0; i < CONNECTION_PERMISSIONS; i++) {
		fanlight->permissions[i] = FANLIGHT_PERMISSION_STATE_DENIED;
	}
	fanlight->queue = wl_display_create_queue(display);
	if (fanlight->queue ? bind_managers(fanlight, error) : error_no_memory(error)) {
		return fanlight;
	}
	fanlight_disconnect(fanlight);
	return NULL;
}

void fanlight_disconnect(struct fanlight *fanlight)
{
	if (!fanlight) {
		return;
	}
	struct fanlight_request *request = NULL;
	struct fanlight_request *next = NULL;
	wl_list_for_each_safe (request, next, &fanlight->requests, link) {
		fanlight_request_cancel(request);
	}
	if (fanlight->windows) {
		fanlight_window_manager_v1_destroy(fanlight->windows);
	}
	if (fanlight->toasts) {
		fanlight_toast_manager_v1_destroy(fanlight->toasts);
	}
	if (fanlight->queue) {
		wl_event_queue_destroy(fanlight->queue);
	}
	free(fanlight->package);
	free(fanlight);
}

const char *fanlight_get_package(const struct fanlight *fanlight)
{
	return fanlight->package;
}

void fanlight_set_listener_sized(struct fanlight *fanlight,
                                 const struct fanlight_listener *listener, size_t size, void *data)
{
	listener_copy(&fanlight->listener, sizeof(fanlight->listener), listener, size);
	fanlight->data = data;
}

enum fanlight_permission_state fanlight_get_permission(const struct fanlight *fanlight,
                                                       enum fanlight_permission permission)
{
	if (!fanlight || (uint32_t)permission >= CONNECTION_PERMISSIONS) {
		return FANLIGHT_PERMISSION_STATE_DENIED;
	}
	return fanlight->permissions[permission];
}

static void handle_answer(void *data, struct wl_callback *callback, uint32_t state)
{
	struct fanlight_request request = *(struct fanlight_request *)data;
	fanlight_request_cancel(data);
	if (request.answered) {
		request.answered(request.data, request.permission,
		                 state == FANLIGHT_PERMISSION_STATE_GRANTED);
	}
}

static const struct wl_callback_listener answer_listener = {.done = handle_answer};

struct fanlight_request *fanlight_request_permission(struct fanlight *fanlight,
                                                     enum fanlight_permission permission,
                                                     fanlight_request_func answered, void *data,
                                                     struct fanlight_error *error)
{
	if (!connection_check(fanlight, error)) {
		return NULL;
	}
	struct fanlight_request *request = calloc(1, sizeof(*request));
	if (request) {
		request->callback =
			fanlight_window_manager_v1_request_permission(fanlight->windows, permission);
	}
	if (!request || !request->callback) {
		free(request);
		error_no_memory(error);
		return NULL;
	}
	request->permission = permission;
	request->answered = answered;
	request->data = data;
	wl_callback_add_listener(request->callback, &answer_listener, request);
	wl_list_insert(&fanlight->requests, &request->link);
	return request;
}

void fanlight_request_cancel(struct fanlight_request *request)
{
	if (request) {
		wl_list_remove(&request->link);
		wl_callback_destroy(request->callback);
		free(request);
	}
}
