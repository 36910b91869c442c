/*
 * Calls are answered one at a time, in order. Each goes through three steps, none of which blocks:
 * the bus says which process sent it, the compositor says which package that is, and the toast's
 * next event gives the reply.
 */
#include "shell/toasts/notifications.h"

#include <string.h>

#include "shell/parts/bus.h"

#define NAME "org.freedesktop.Notifications"
#define PATH "/org/freedesktop/Notifications"
#define SPECIFICATION "1.2"
#define PRIMARY_OWNER 1 /* what RequestName answers on success */
#define MAX_WAITING_CALLS 256
#define SHORT_TOAST_MS 2000

/* The numbers are the specification's. */
enum closure {
	CLOSURE_EXPIRED = 1,
	CLOSURE_BY_CALL = 3,
	CLOSURE_OTHER = 4,
};

struct call {
	sd_bus_message *message;
	uint32_t id; /* of the notification to replace or close, or 0 */
	char *text; /* NULL to close */
	enum fanlight_toast_v1_duration duration;
};

struct notification {
	struct notifications *service;
	uint32_t id;
	char *package, *user;
	struct fanlight_toast_v1 *toast;
	bool announced; /* its sender has been given the id */
};

struct notifications {
	struct shell *shell;
	struct bus bus;
	GHashTable *by_id;
	uint32_t last_id;
	GQueue calls; /* the first is under way */
	struct fanlight_shell_identity_v1 *identity; /* while the first waits for its package */
	struct notification *awaited; /* while the first waits for its toast */
};

static void free_call(void *data)
{
	struct call *call = data;
	sd_bus_message_unref(call->message);
	g_free(call->text);
	g_free(call);
}

static void free_notification(void *data)
{
	struct notification *notification = data;
	fanlight_toast_v1_destroy(notification->toast);
	g_free(notification->package);
	g_free(notification->user);
	g_free(notification);
}

static struct call *current_call(struct notifications *service)
{
	return g_queue_peek_head(&service->calls);
}

static void begin_call(struct notifications *service);

static void end_call(struct notifications *service)
{
	free_call(g_queue_pop_head(&service->calls));
	service->awaited = NULL;
	begin_call(service);
	bus_wake(&service->bus);
}

static void fail_call(struct notifications *service, const char *error, const char *sentence)
{
	/* D-Bus carries nothing but UTF-8, and a long sentence may have been cut anywhere. */
	char *valid = g_utf8_make_valid(sentence, -1);
	sd_bus_reply_method_errorf(current_call(service)->message, error, "%s", valid);
	g_free(valid);
	end_call(service);
}

static void forget(struct notification *notification, enum closure closure)
{
	struct notifications *service = notification->service;
	if (notification->announced) {
		sd_bus_emit_signal(service->bus.connection, PATH, NAME, "NotificationClosed", "uu",
		                   notification->id, (uint32_t)closure);
		bus_wake(&service->bus);
	}
	g_hash_table_remove(service->by_id, &notification->id);
}

static void handle_queued(void *data, struct fanlight_toast_v1 *toast)
{
	struct notification *notification = data;
	struct notifications *service = notification->service;
	notification->announced = true;
	sd_bus_reply_method_return(current_call(service)->message, "u", notification->id);
	end_call(service);
}

static void handle_refused(void *data, struct fanlight_toast_v1 *toast, uint32_t reason,
                           const char *message)
{
	struct notifications *service = ((struct notification *)data)->service;
	forget(data, CLOSURE_OTHER);
	fail_call(service,
	          reason == FANLIGHT_REASON_LIMIT ? SD_BUS_ERROR_LIMITS_EXCEEDED
	                                          : SD_BUS_ERROR_ACCESS_DENIED,
	          message);
}

static void handle_end(struct notification *notification, enum closure closure)
{
	struct notifications *service = notification->service;
	/* One that ends while its replacement is on the way is queued afresh, and so lives on. */
	if (service->awaited != notification) {
		forget(notification, closure);
	} else if (!current_call(service)->text) {
		forget(notification, CLOSURE_BY_CALL);
		sd_bus_reply_method_return(current_call(service)->message, "");
		end_call(service);
	}
}

static void handle_hidden(void *data, struct fanlight_toast_v1 *toast)
{
	handle_end(data, CLOSURE_EXPIRED);
}

static void handle_cancelled(void *data, struct fanlight_toast_v1 *toast, uint32_t cause)
{
	handle_end(data, CLOSURE_OTHER);
}

static void handle_shown(void *data, struct fanlight_toast_v1 *toast)
{
}

/* Only a custom toast gets `show`. */
static const struct fanlight_toast_v1_listener toast_listener = {
	.queued = handle_queued,
	.refused = handle_refused,
	.shown = handle_shown,
	.hidden = handle_hidden,
	.cancelled = handle_cancelled,
};

static struct notification *create_notification(struct notifications *service, const char *package,
                                                const char *user)
{
	const struct call *call = current_call(service);
	struct notification *notification = g_new(struct notification, 1);
	*notification = (struct notification){service, call->id, .package = g_strdup(package),
	                                      .user = g_strdup(user)};
	/* Scripts pick an id of their own and replace it again and again, so a free one is kept. */
	while (!notification->id || g_hash_table_contains(service->by_id, &notification->id)) {
		notification->id = ++service->last_id;
	}
	g_hash_table_insert(service->by_id, &notification->id, notification);
	notification->toast = fanlight_shell_v1_create_toast(service->shell->proxy, package, user);
	fanlight_toast_v1_add_listener(notification->toast, &toast_listener, notification);
	return notification;
}

static void handle_package(void *data, struct fanlight_shell_identity_v1 *identity,
                           const char *package, const char *user)
{
	struct notifications *service = data;
	const struct call *call = current_call(service);
	g_clear_pointer(&service->identity, fanlight_shell_identity_v1_destroy);

	struct notification *named = g_hash_table_lookup(service->by_id, &call->id);
	bool own = named && strcmp(named->package, package) == 0 && strcmp(named->user, user) == 0;
	service->awaited = own ? named : NULL;
	if (call->text) {
		if (!service->awaited) {
			service->awaited = create_notification(service, package, user);
		}
		fanlight_toast_v1_enqueue(service->awaited->toast, call->text, call->duration);
	} else if (service->awaited) {
		fanlight_toast_v1_cancel(service->awaited->toast);
	} else {
		fail_call(service, SD_BUS_ERROR_INVALID_ARGS,
		          "your package has no notification with this id; it may have ended");
	}
}

static int handle_pid(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	static const struct fanlight_shell_identity_v1_listener listener = {handle_package};
	struct notifications *service = data;
	uint32_t pid = 0;
	if (sd_bus_message_get_error(reply) || sd_bus_message_read(reply, "u", &pid) <= 0) {
		fail_call(service, SD_BUS_ERROR_ACCESS_DENIED,
		          "the bus cannot tell which process you are; stay connected until the reply");
	} else {
		service->identity = fanlight_shell_v1_identify(service->shell->proxy, (int32_t)pid);
		fanlight_shell_identity_v1_add_listener(service->identity, &listener, service);
	}
	return 0;
}

static void begin_call(struct notifications *service)
{
	const struct call *call = current_call(service);
	if (call && sd_bus_call_method_async(service->bus.connection, NULL, "org.freedesktop.DBus",
	                                     "/org/freedesktop/DBus", "org.freedesktop.DBus",
	                                     "GetConnectionUnixProcessID", handle_pid, service, "s",
	                                     sd_bus_message_get_sender(call->message)) < 0) {
		fail_call(service, SD_BUS_ERROR_FAILED, "the shell cannot reach the bus");
	}
}

/* Takes the call's text. */
static int queue_call(struct notifications *service, struct call call, sd_bus_error *error)
{
	if (service->calls.length == MAX_WAITING_CALLS) {
		g_free(call.text);
		return sd_bus_error_set(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
		                        "too many calls are waiting; try again later");
	}
	sd_bus_message_ref(call.message);
	g_queue_push_tail(&service->calls, g_memdup2(&call, sizeof(call)));
	if (service->calls.length == 1) {
		begin_call(service);
	}
	return 1;
}

static char *compose(const char *summary, const char *body)
{
	char text[FANLIGHT_TOAST_TEXT_MAX + 1];
	const char *end = NULL;
	g_snprintf(text, sizeof(text), "%s%s%s", summary, *summary && *body ? ": " : "", body);
	/* The bus passes only valid text, so what is invalid is a character that was cut in two. */
	g_utf8_validate(text, -1, &end);
	return g_strndup(text, end - text);
}

static int handle_notify(sd_bus_message *message, void *service, sd_bus_error *error)
{
	struct call call = {.message = message};
	const char *app_name = NULL, *icon = NULL, *summary = NULL, *body = NULL;
	int32_t timeout = 0;
	if (sd_bus_message_read(message, "susss", &app_name, &call.id, &icon, &summary, &body) < 0 ||
	    sd_bus_message_skip(message, "asa{sv}") < 0 ||
	    sd_bus_message_read(message, "i", &timeout) < 0) {
		return sd_bus_error_set(error, SD_BUS_ERROR_INVALID_ARGS, "the arguments are malformed");
	}
	/* A negative time-out leaves the choice to us, and 0 asks for as long as can be. */
	bool brief = timeout < 0 ? !*body : timeout > 0 && timeout <= SHORT_TOAST_MS;
	call.duration = brief ? FANLIGHT_TOAST_V1_DURATION_SHORT : FANLIGHT_TOAST_V1_DURATION_LONG;
	call.text = compose(summary, body);
	return queue_call(service, call, error);
}

static int handle_close(sd_bus_message *message, void *service, sd_bus_error *error)
{
	struct call call = {.message = message};
	int result = sd_bus_message_read(message, "u", &call.id);
	return result < 0 ? result : queue_call(service, call, error);
}

static int handle_capabilities(sd_bus_message *message, void *service, sd_bus_error *error)
{
	return sd_bus_reply_method_return(message, "as", 1, "body");
}

static int handle_information(sd_bus_message *message, void *service, sd_bus_error *error)
{
	return sd_bus_reply_method_return(message, "ssss", "fanlight-shell", "Fanlight",
	                                  FANLIGHT_VERSION, SPECIFICATION);
}

static const sd_bus_vtable vtable[] = {
	SD_BUS_VTABLE_START(0),
	SD_BUS_METHOD("Notify", "susssasa{sv}i", "u", handle_notify, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("CloseNotification", "u", "", handle_close, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("GetCapabilities", "", "as", handle_capabilities, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("GetServerInformation", "", "ssss", handle_information,
                  SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_SIGNAL("NotificationClosed", "uu", 0),
	SD_BUS_VTABLE_END,
};

static int handle_name(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct notifications *service = data;
	const sd_bus_error *failure = sd_bus_message_get_error(reply);
	uint32_t result = 0;
	if (failure || sd_bus_message_read(reply, "u", &result) <= 0 || result != PRIMARY_OWNER) {
		shell_log("not serving " NAME ": %s", failure ? failure->name : "another program does");
		sd_bus_close(service->bus.connection);
	}
	return 0;
}

static void stop(void *data)
{
	struct notifications *service = data;
	service->shell->notifications = NULL;
	g_clear_pointer(&service->identity, fanlight_shell_identity_v1_destroy);
	g_queue_clear_full(&service->calls, free_call);
	g_hash_table_unref(service->by_id);
	bus_close(&service->bus);
	g_free(service);
}

static void start(struct shell *shell)
{
	struct notifications *service = g_new0(struct notifications, 1);
	shell->notifications = service;
	service->shell = shell;
	service->by_id = g_hash_table_new_full(g_int_hash, g_int_equal, NULL, free_notification);
	/* Without flags, the request neither waits in line for the name nor takes it from its owner. */
	if (!bus_open(&service->bus, shell->app, stop, service) ||
	    sd_bus_add_object_vtable(service->bus.connection, NULL, PATH, NAME, vtable, service) < 0 ||
	    sd_bus_request_name_async(service->bus.connection, NULL, NAME, 0, handle_name, service) <
	        0) {
		stop(service);
	}
}

void notifications_enable(struct shell *shell, bool enabled)
{
	if (enabled && !shell->notifications) {
		start(shell);
	} else if (!enabled && shell->notifications) {
		stop(shell->notifications);
	}
}
