#include "compositor/commands/notifications.h"

#include <math.h>
#include <string.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "policy/requests/notification.h"

struct announcer {
	struct control *control;
	struct hook hooks[1];
};

static struct json_object *describe(const struct notification *notification)
{
	static const char *const urgencies[] = {"low", "normal", "critical"};
	const struct notification_content *content = &notification->content;
	struct json_object *keys = json_object_new_array();
	for (int i = 0; i < content->action_count; i++) {
		describe_append(keys, describe_text(content->actions[i].key));
	}
	struct json_object *object = describe_pair("id", json_object_new_int64(notification->id));
	describe_add(object, "package", describe_text(notification->package->name));
	describe_add(object, "summary", describe_text(content->summary));
	describe_add(object, "body", describe_text(content->body));
	describe_add(object, "urgency", describe_text(urgencies[content->urgency]));
	describe_add(object, "actions", keys);
	describe_add(object, "showing", json_object_new_boolean(notification->showing));
	describe_add(object, "progress",
	             content->progress < 0 ? NULL : json_object_new_int(content->progress));
	return object;
}

/* `key` names a further member, or is NULL. */
static void announce(struct control *control, const char *name,
                     const struct notification *notification, const char *key, const char *value)
{
	struct json_object *event = describe_pair("event", describe_text(name));
	describe_add(event, "notification", describe(notification));
	if (key) {
		describe_add(event, key, describe_text(value));
	}
	control_broadcast(control, event);
}

static void handle_change(void *owner, void *data)
{
	static const char *const causes[] = {
		[CLOSURE_EXPIRED] = "expired",
		[CLOSURE_DISMISSED] = "dismissed",
		[CLOSURE_WITHDRAWN] = "withdrawn",
		[CLOSURE_OTHER] = "dropped",
	};
	struct control *control = ((struct announcer *)owner)->control;
	const struct server_change *change = data;
	const struct notification *notification = change->notification;
	if (!control_has_subscribers(control)) {
		return;
	}
	if (change->what & CHANGE_ADDED) {
		announce(control, "notification_posted", notification, NULL, NULL);
	}
	if (change->what & CHANGE_INVOKED) {
		announce(control, "notification_invoked", notification, "key",
		         notification->content.actions[notification->invoked].key);
	}
	if (change->what & CHANGE_REMOVED) {
		announce(control, "notification_closed", notification, "cause",
		         causes[notification->closure]);
	} else if ((change->what & (CHANGE_SHOWN | CHANGE_ADDED)) == CHANGE_SHOWN) {
		announce(control, "notification_changed", notification, NULL, NULL);
	}
}

static void list(struct request *request)
{
	struct json_object *all = json_object_new_array();
	list_each (each, &request->server->policy->notifications.kept, struct notification, link) {
		if (notification_is_present(each)) {
			describe_append(all, describe(each));
		}
	}
	request_reply(request, all);
}

static void invoke(struct request *request, struct notification *notification)
{
	const char *key = NULL;
	struct refusal refusal;
	if (!request_string(request, "key", &key)) {
		return;
	}
	if (notification_invoke(notification, key, server_now(request->server), &refusal)) {
		server_settle(request->server);
		request_reply(request, NULL);
	} else {
		request_fail(request, "%s", refusal.message);
	}
}

static void act(struct request *request)
{
	double id = 0;
	const char *action = NULL;
	if (!request_number(request, "id", 0, UINT32_MAX, &id) ||
	    !request_string(request, "action", &action)) {
		return;
	}
	struct notification *notification =
		id == floor(id) ? notification_find(request->server->policy, (uint32_t)id) : NULL;
	if (!notification) {
		request_fail(request,
		             "there is no notification %.10g; `fanlightctl notifications` lists them", id);
	} else if (strcmp(action, "invoke") == 0) {
		invoke(request, notification);
	} else if (strcmp(action, "dismiss") == 0 && !request_has(request, "key")) {
		notification_close(notification, CLOSURE_DISMISSED);
		server_settle(request->server);
		request_reply(request, NULL);
	} else {
		request_fail(request, "say `invoke KEY` or `dismiss`");
	}
}

bool notifications_start(struct server *server)
{
	static const struct control_command commands[] = {
		{.name = "notifications", .run = list},
		{.name = "notification", .run = act},
		{0},
	};
	struct announcer *announcer = SERVER_ADD_PART(server, struct announcer, NULL);
	if (!announcer) {
		return false;
	}
	announcer->control = server->control;
	HOOK(announcer, &server->events.notification, handle_change);
	return control_add_commands(server->control, commands, NULL);
}
