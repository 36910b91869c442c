/*
 * Calls are answered one at a time. Each goes through three steps, none of which blocks: the bus
 * says which process sent it, its picture is decoded, and the compositor says what becomes of it.
 * Senders take turns, and each one's calls stay in order.
 */
#include "shell/notifications/service.h"

#include <sys/mman.h>
#include <unistd.h>

#include "shell/notifications/inbox.h"
#include "shell/notifications/thumbnail.h"
#include "shell/parts/bus.h"

#define NAME "org.freedesktop.Notifications"
#define PATH "/org/freedesktop/Notifications"
#define SPECIFICATION "1.2"
#define PRIMARY_OWNER 1 /* what RequestName answers on success */
#define DECODER_POLL_MS 10
#define MAX_CALLS_OF_SENDER 256
#define MAX_CALLS 1024 /* past this, a sender may have only one waiting */

struct call {
	sd_bus_message *message;
	bool closes;
	struct arguments arguments; /* just the id, if it closes */
	struct thumbnail thumbnail;
	pid_t pid;
};

/* A connection to the bus that has calls waiting. */
struct sender {
	char *name;
	GQueue calls;
};

struct service {
	struct service **slot;
	struct fanlight_shell_notifications_v1 *proxy;
	struct bus bus;
	struct fanlight_source *decoding;
	GQueue senders; /* the first call of the first is under way */
	int call_count;
	uint32_t serial; /* under which the compositor has that call, or 0 */
};

static void free_call(void *data)
{
	struct call *call = data;
	sd_bus_message_unref(call->message);
	arguments_finish(&call->arguments);
	thumbnail_finish(&call->thumbnail);
	g_free(call);
}

static void free_sender(void *data)
{
	struct sender *sender = data;
	g_queue_clear_full(&sender->calls, free_call);
	g_free(sender->name);
	g_free(sender);
}

static struct call *current_call(struct service *service)
{
	struct sender *sender = g_queue_peek_head(&service->senders);
	return sender ? g_queue_peek_head(&sender->calls) : NULL;
}

static void begin_call(struct service *service);

static void end_call(struct service *service)
{
	struct sender *sender = g_queue_pop_head(&service->senders);
	free_call(g_queue_pop_head(&sender->calls));
	service->call_count--;
	service->serial = 0;
	if (sender->calls.length > 0) {
		g_queue_push_tail(&service->senders, sender);
	} else {
		free_sender(sender);
	}
	begin_call(service);
	bus_wake(&service->bus);
}

static void fail_call(struct service *service, const char *error, const char *sentence)
{
	/* D-Bus carries nothing but UTF-8, and a long sentence may have been cut anywhere. */
	g_autofree char *valid = g_utf8_make_valid(sentence, -1);
	sd_bus_reply_method_errorf(current_call(service)->message, error, "%s", valid);
	end_call(service);
}

static bool awaits(const struct service *service, uint32_t serial)
{
	return service && serial && serial == service->serial;
}

void service_accept(struct service *service, uint32_t serial, uint32_t id)
{
	if (awaits(service, serial)) {
		const struct call *call = current_call(service);
		sd_bus_reply_method_return(call->message, call->closes ? "" : "u", id);
		end_call(service);
	}
}

void service_refuse(struct service *service, uint32_t serial, uint32_t reason, const char *message)
{
	if (awaits(service, serial)) {
		fail_call(service,
		          reason == FANLIGHT_REASON_LIMIT     ? SD_BUS_ERROR_LIMITS_EXCEEDED
		          : reason == FANLIGHT_REASON_UNKNOWN ? SD_BUS_ERROR_INVALID_ARGS
		                                              : SD_BUS_ERROR_ACCESS_DENIED,
		          message);
	}
}

void service_tell_invoked(struct service *service, uint32_t id, const char *key, const char *token)
{
	if (!service) {
		return;
	}
	if (token) {
		sd_bus_emit_signal(service->bus.connection, PATH, NAME, "ActivationToken", "us", id, token);
	}
	sd_bus_emit_signal(service->bus.connection, PATH, NAME, "ActionInvoked", "us", id, key);
	bus_wake(&service->bus);
}

void service_tell_closed(struct service *service, uint32_t id, uint32_t reason)
{
	if (service) {
		sd_bus_emit_signal(service->bus.connection, PATH, NAME, "NotificationClosed", "uu", id,
		                   reason);
		bus_wake(&service->bus);
	}
}

static void send_picture(struct service *service, cairo_surface_t *square)
{
	int fd = square ? memfd_create("picture", MFD_CLOEXEC) : -1;
	if (fd >= 0) {
		int side = cairo_image_surface_get_height(square);
		ssize_t size = (ssize_t)cairo_image_surface_get_stride(square) * side;
		if (write(fd, cairo_image_surface_get_data(square), size) == size) {
			fanlight_shell_notifications_v1_set_picture(service->proxy, side, fd);
		}
		close(fd);
	}
}

static void send_call(void *data)
{
	static uint32_t last_serial; /* an answer may be meant for a service that has stopped */
	struct service *service = data;
	struct call *call = current_call(service);
	const struct arguments *arguments = &call->arguments;
	if (!call->closes && !thumbnail_make(&call->thumbnail, arguments)) {
		fanlight_timer_start(service->decoding, DECODER_POLL_MS);
		return;
	}
	service->serial = last_serial = last_serial % INT32_MAX + 1;
	fanlight_shell_notifications_v1_set_sender(service->proxy, call->pid);
	if (call->closes) {
		fanlight_shell_notifications_v1_withdraw(service->proxy, service->serial, arguments->id);
		return;
	}
	for (int i = 0; i < arguments->action_count; i++) {
		fanlight_shell_notifications_v1_add_action(service->proxy, arguments->actions[i].key,
		                                           arguments->actions[i].label);
	}
	send_picture(service, call->thumbnail.square);
	fanlight_shell_notifications_v1_post(service->proxy, service->serial, arguments->id,
	                                     arguments->summary, arguments->body, arguments->urgency,
	                                     arguments->timeout, arguments->progress, arguments->hints);
}

static int handle_pid(sd_bus_message *reply, void *service, sd_bus_error *error)
{
	uint32_t pid = 0;
	if (sd_bus_message_get_error(reply) || sd_bus_message_read(reply, "u", &pid) <= 0) {
		fail_call(service, SD_BUS_ERROR_ACCESS_DENIED,
		          "the bus cannot tell which process you are; stay connected until the reply");
	} else {
		current_call(service)->pid = (pid_t)pid;
		send_call(service);
	}
	return 0;
}

static void begin_call(struct service *service)
{
	const struct sender *sender = g_queue_peek_head(&service->senders);
	if (sender && sd_bus_call_method_async(service->bus.connection, NULL, "org.freedesktop.DBus",
	                                       "/org/freedesktop/DBus", "org.freedesktop.DBus",
	                                       "GetConnectionUnixProcessID", handle_pid, service, "s",
	                                       sender->name) < 0) {
		fail_call(service, SD_BUS_ERROR_FAILED, "the shell cannot reach the bus");
	}
}

static int compare_name(const void *sender, const void *name)
{
	return g_strcmp0(((const struct sender *)sender)->name, name);
}

static int handle_call(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct service *service = data;
	const char *name = sd_bus_message_get_sender(message);
	GList *known = g_queue_find_custom(&service->senders, name, compare_name);
	struct sender *sender = known ? known->data : NULL;
	if (sender &&
	    (sender->calls.length == MAX_CALLS_OF_SENDER || service->call_count >= MAX_CALLS)) {
		return sd_bus_error_setf(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
		                         "too many calls are waiting, of which a sender may have %d and "
		                         "all together %d; wait for the replies",
		                         MAX_CALLS_OF_SENDER, MAX_CALLS);
	}
	struct call *call = g_new0(struct call, 1);
	call->message = sd_bus_message_ref(message);
	call->closes = sd_bus_message_is_method_call(message, NULL, "CloseNotification") > 0;
	int result = call->closes ? sd_bus_message_read(message, "u", &call->arguments.id)
	                          : arguments_read(&call->arguments, message, error);
	if (result < 0) {
		free_call(call);
		return result;
	}
	if (!sender) {
		sender = g_new0(struct sender, 1);
		sender->name = g_strdup(name);
		g_queue_push_tail(&service->senders, sender);
	}
	g_queue_push_tail(&sender->calls, call);
	if (++service->call_count == 1) {
		begin_call(service);
	}
	return 1;
}

static int handle_capabilities(sd_bus_message *message, void *service, sd_bus_error *error)
{
	return sd_bus_reply_method_return(message, "as", 4, "actions", "body", "icon-static",
	                                  "persistence");
}

static int handle_information(sd_bus_message *message, void *service, sd_bus_error *error)
{
	return sd_bus_reply_method_return(message, "ssss", "fanlight-shell", "Fanlight",
	                                  FANLIGHT_VERSION, SPECIFICATION);
}

static const sd_bus_vtable vtable[] = {
	SD_BUS_VTABLE_START(0),
	SD_BUS_METHOD("Notify", "susssasa{sv}i", "u", handle_call, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("CloseNotification", "u", "", handle_call, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("GetCapabilities", "", "as", handle_capabilities, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_METHOD("GetServerInformation", "", "ssss", handle_information,
                  SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_SIGNAL("NotificationClosed", "uu", 0),
	SD_BUS_SIGNAL("ActionInvoked", "us", 0),
	SD_BUS_SIGNAL("ActivationToken", "us", 0),
	SD_BUS_VTABLE_END,
};

static int handle_name(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct service *service = data;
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
	struct service *service = data;
	*service->slot = NULL;
	g_queue_clear_full(&service->senders, free_sender);
	fanlight_source_destroy(service->decoding);
	bus_close(&service->bus);
	g_free(service);
}

static void start(struct service **slot, struct shell *shell)
{
	struct service *service = *slot = g_new0(struct service, 1);
	service->slot = slot;
	service->decoding = fanlight_timer_create(shell->context, send_call, service);
	service->proxy = shell->inbox->proxy;
	/* Without flags, the request neither waits in line for the name nor takes it from its owner. */
	if (!bus_open(&service->bus, shell->app, stop, service) ||
	    sd_bus_add_object_vtable(service->bus.connection, NULL, PATH, NAME, vtable, service) < 0 ||
	    sd_bus_request_name_async(service->bus.connection, NULL, NAME, 0, handle_name, service) <
	        0) {
		stop(service);
	}
}

void service_enable(struct service **slot, struct shell *shell, bool enabled)
{
	if (enabled && !*slot) {
		start(slot, shell);
	} else if (!enabled && *slot) {
		stop(*slot);
	}
}
