/* Text and custom toasts. */
#include <stdlib.h>
#include <string.h>

#include "client/core/connection.h"
#include "client/core/error.h"
#include "client/core/listener.h"
#include "fanlight-toast-v1-client-protocol.h"

struct fanlight_toast {
	struct fanlight_toast_v1 *proxy;
	struct fanlight_toast_listener listener;
	void *data;
};

static void handle_queued(void *data, struct fanlight_toast_v1 *proxy)
{
	struct fanlight_toast *toast = data;
	LISTENER_CALL(toast, queued, toast);
}

static void handle_refused(void *data, struct fanlight_toast_v1 *proxy, uint32_t reason,
                           const char *message)
{
	struct fanlight_toast *toast = data;
	struct fanlight_error error;
	error_set(&error, FANLIGHT_RESULT_PERMISSION_DENIED, reason, "%s", message);
	LISTENER_CALL(toast, refused, toast, &error);
}

static void handle_show(void *data, struct fanlight_toast_v1 *proxy, const char *token)
{
	struct fanlight_toast *toast = data;
	LISTENER_CALL(toast, show, toast, token);
}

static void handle_shown(void *data, struct fanlight_toast_v1 *proxy)
{
	struct fanlight_toast *toast = data;
	LISTENER_CALL(toast, shown, toast);
}

static void handle_hidden(void *data, struct fanlight_toast_v1 *proxy)
{
	struct fanlight_toast *toast = data;
	LISTENER_CALL(toast, hidden, toast);
}

static void handle_cancelled(void *data, struct fanlight_toast_v1 *proxy, uint32_t cause)
{
	struct fanlight_toast *toast = data;
	LISTENER_CALL(toast, cancelled, toast, cause);
}

static const struct fanlight_toast_v1_listener toast_listener = {
	.queued = handle_queued,
	.refused = handle_refused,
	.show = handle_show,
	.shown = handle_shown,
	.hidden = handle_hidden,
	.cancelled = handle_cancelled,
};

static struct fanlight_toast *create(struct fanlight_toast_manager_v1 *manager,
                                     struct fanlight_error *error)
{
	struct fanlight_toast *toast = calloc(1, sizeof(*toast));
	if (toast) {
		toast->proxy = fanlight_toast_manager_v1_create_toast(manager);
	}
	if (!toast || !toast->proxy) {
		free(toast);
		error_no_memory(error);
		return NULL;
	}
	fanlight_toast_v1_add_listener(toast->proxy, &toast_listener, toast);
	return toast;
}

struct fanlight_toast *fanlight_toast_create(struct fanlight *fanlight,
                                             struct fanlight_error *error)
{
	return connection_check(fanlight, error) ? create(fanlight->toasts, error) : NULL;
}

void fanlight_toast_set_listener_sized(struct fanlight_toast *toast,
                                       const struct fanlight_toast_listener *listener, size_t size,
                                       void *data)
{
	listener_copy(&toast->listener, sizeof(toast->listener), listener, size);
	toast->data = data;
}

static bool check_toast(const struct fanlight_toast *toast, struct fanlight_error *error)
{
	if (!toast) {
		error_invalid(error, "the toast is NULL; did fanlight_toast_create() succeed?");
	}
	return toast != NULL;
}

bool fanlight_toast_set_key(struct fanlight_toast *toast, const char *key,
                            struct fanlight_error *error)
{
	if (!check_toast(toast, error) || !connection_check_version(toast->proxy, "keys", error)) {
		return false;
	}
	if (key && strlen(key) > FANLIGHT_TOAST_KEY_MAX) {
		return error_set(error, FANLIGHT_RESULT_INVALID_ARGUMENT, FANLIGHT_REASON_LIMIT,
		                 "the toast's key has %zu bytes; shorten it to %d", strlen(key),
		                 FANLIGHT_TOAST_KEY_MAX);
	}
	fanlight_toast_v1_set_key(toast->proxy, key);
	return true;
}

static bool enqueue(struct fanlight_toast *toast, const char *text,
                    enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	if (!check_toast(toast, error)) {
		return false;
	}
	if (!fanlight_toast_duration_name(duration)) {
		return error_invalid(error, "the duration is %d; use short or long", (int)duration);
	}
	fanlight_toast_v1_enqueue(toast->proxy, text, duration);
	return true;
}

bool fanlight_toast_show_text(struct fanlight_toast *toast, const char *text,
                              enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	if (!text) {
		return error_invalid(error, "a text toast needs a text");
	}
	if (strlen(text) > FANLIGHT_TOAST_TEXT_MAX) {
		return error_set(error, FANLIGHT_RESULT_INVALID_ARGUMENT, FANLIGHT_REASON_LIMIT,
		                 "the toast's text has %zu bytes; shorten it to %d", strlen(text),
		                 FANLIGHT_TOAST_TEXT_MAX);
	}
	return enqueue(toast, text, duration, error);
}

bool fanlight_toast_show_custom(struct fanlight_toast *toast, enum fanlight_toast_duration duration,
                                struct fanlight_error *error)
{
	return enqueue(toast, NULL, duration, error);
}

void fanlight_toast_cancel(struct fanlight_toast *toast)
{
	if (toast) {
		fanlight_toast_v1_cancel(toast->proxy);
	}
}

void fanlight_toast_destroy(struct fanlight_toast *toast)
{
	if (toast) {
		fanlight_toast_v1_destroy(toast->proxy);
		free(toast);
	}
}

static void keep_refusal(void *data, struct fanlight_toast *toast,
                         const struct fanlight_error *error)
{
	error_copy(data, error);
}

bool fanlight_toast_post(struct fanlight *fanlight, const char *text,
                         enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	return fanlight_toast_post_keyed(fanlight, NULL, text, duration, error);
}

bool fanlight_toast_post_keyed(struct fanlight *fanlight, const char *key, const char *text,
                               enum fanlight_toast_duration duration, struct fanlight_error *error)
{
	struct fanlight_toast_manager_v1 *manager =
		connection_check(fanlight, error) ? connection_wrap(fanlight, fanlight->toasts, error)
										  : NULL;
	if (!manager) {
		return false;
	}
	struct fanlight_toast *toast = create(manager, error);
	wl_proxy_wrapper_destroy(manager);
	if (!toast) {
		return false;
	}
	struct fanlight_error refusal = {.result = FANLIGHT_RESULT_OKAY};
	toast->listener.refused = keep_refusal;
	toast->data = &refusal;
	bool answered = (!key || fanlight_toast_set_key(toast, key, error)) &&
	                fanlight_toast_show_text(toast, text, duration, error) &&
	                connection_wait(fanlight, toast->proxy, error);
	fanlight_toast_destroy(toast);
	return answered && (refusal.result == FANLIGHT_RESULT_OKAY || error_copy(error, &refusal));
}

bool fanlight_toast_cancel_all(struct fanlight *fanlight, struct fanlight_error *error)
{
	if (!connection_check(fanlight, error) ||
	    !connection_check_version(fanlight->toasts, "cancelling all toasts", error)) {
		return false;
	}
	fanlight_toast_manager_v1_cancel_all(fanlight->toasts);
	return connection_round_trip(fanlight, error);
}
