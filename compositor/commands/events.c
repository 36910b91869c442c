#include "compositor/commands/events.h"

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "policy/vocabulary/spelling.h"

struct events {
	struct control *control;
	const struct policy *policy;
	int workspace; /* as last announced */
	struct hook hooks[12];
};

static struct json_object *make_event(const char *name, const char *key, struct json_object *value)
{
	struct json_object *event = describe_pair("event", describe_text(name));
	describe_add(event, key, value);
	return event;
}

static void announce_window(struct control *control, const struct window *window, uint32_t what)
{
	const char *name = what & CHANGE_REMOVED ? "window_removed"
	                   : what & CHANGE_ADDED ? "window_added"
	                                         : "window_changed";
	struct json_object *event = make_event(name, "window", describe_window(window));
	if (what & CHANGE_REMOVED) {
		describe_add(event, "cause", describe_text(spelling_removal(window->removal)));
	}
	control_broadcast(control, event);
}

static void handle_window(void *owner, void *data)
{
	struct control *control = ((struct events *)owner)->control;
	const struct server_change *change = data;
	if (control_has_subscribers(control) &&
	    (change->what & ~(CHANGE_CONFIGURE | CHANGE_OUTSIDE_TOUCH))) {
		announce_window(control, change->window, change->what);
	}
}

static void handle_title(void *owner, void *window)
{
	handle_window(owner, &(struct server_change){.window = window, .what = CHANGE_PARAMS});
}

static void handle_toast(void *owner, void *data)
{
	struct control *control = ((struct events *)owner)->control;
	const struct server_change *change = data;
	const struct toast *toast = change->toast;
	if (!control_has_subscribers(control)) {
		return;
	}
	if (change->what & CHANGE_ADDED) {
		control_broadcast(control, make_event("toast_queued", "toast", describe_toast(toast)));
	}
	if (change->what & CHANGE_SHOWN) {
		control_broadcast(control, make_event("toast_shown", "toast", describe_toast(toast)));
	}
	if (change->what & CHANGE_CANCELLED) {
		struct json_object *event = make_event("toast_cancelled", "toast", describe_toast(toast));
		describe_add(event, "cause", describe_text(spelling_cancellation(toast->cancellation)));
		control_broadcast(control, event);
	} else if (change->what & CHANGE_REMOVED) {
		control_broadcast(control, make_event("toast_hidden", "toast", describe_toast(toast)));
	}
}

static void handle_package(void *owner, void *data)
{
	const struct package *package = ((struct server_change *)data)->package;
	struct json_object *event =
		make_event("permissions_changed", "package", describe_text(package->name));
	describe_add(event, "permissions", describe_permissions(package));
	control_broadcast(((struct events *)owner)->control, event);
}

static void handle_importance(void *owner, void *data)
{
	struct control *control = ((struct events *)owner)->control;
	const struct package *package = data;
	if (control_has_subscribers(control)) {
		struct json_object *event =
			make_event("importance_changed", "package", describe_text(package->name));
		describe_add(event, "importance", describe_text(spelling_importance(package->importance)));
		control_broadcast(control, event);
	}
}

static void handle_refusal(void *owner, void *data)
{
	struct control *control = ((struct events *)owner)->control;
	const struct server_refusal *refused = data;
	if (!control_has_subscribers(control)) {
		return;
	}
	struct json_object *event = make_event(refused->params ? "window_rejected" : "toast_refused",
	                                       "package", describe_text(refused->package->name));
	if (refused->params) {
		describe_add(event, "type", describe_text(type_label(refused->params->type).text));
		describe_add(event, "result", describe_text(spelling_result(refused->refusal->result)));
	}
	describe_add(event, "reason", describe_text(spelling_reason(refused->refusal->reason)));
	describe_add(event, "message", describe_text(refused->refusal->message));
	control_broadcast(control, event);
}

static void announce_display(struct events *events, const char *name, const struct display *display)
{
	control_broadcast(events->control, make_event(name, "name", describe_text(display->name)));
}

static void handle_display_added(void *owner, void *display)
{
	announce_display(owner, "display_added", display);
}

static void handle_display_removed(void *owner, void *display)
{
	announce_display(owner, "display_removed", display);
}

static void handle_display_power(void *owner, void *data)
{
	const struct display *display = data;
	announce_display(owner, display->off ? "display_off" : "display_on", display);
}

static void handle_keyguard(void *owner, void *data)
{
	struct events *events = owner;
	struct json_object *event = describe_pair("event", describe_text("keyguard_changed"));
	control_broadcast(events->control, describe_keyguard(event, events->policy));
}

static void handle_user(void *owner, void *data)
{
	const struct events *events = owner;
	control_broadcast(events->control, make_event("user_switched", "name",
	                                              describe_text(events->policy->user.name)));
}

static void follow_workspace(void *owner, void *data)
{
	struct events *events = owner;
	if (events->workspace != events->policy->workspace) {
		events->workspace = events->policy->workspace;
		control_broadcast(events->control, make_event("workspace_switched", "workspace",
		                                              json_object_new_int(events->workspace)));
	}
}

static void subscribe(struct request *request)
{
	control_subscribe(request);
	request_reply(request, NULL);
}

bool events_start(struct server *server)
{
	static const struct control_command commands[] = {{.name = "events", .run = subscribe}, {0}};
	struct events *events = SERVER_ADD_PART(server, struct events, NULL);
	if (!events) {
		return false;
	}
	events->control = server->control;
	events->policy = server->policy;
	events->workspace = server->policy->workspace;
	HOOK(events, &server->events.window, handle_window);
	HOOK(events, &server->events.title, handle_title);
	HOOK(events, &server->events.toast, handle_toast);
	HOOK(events, &server->events.package, handle_package);
	HOOK(events, &server->events.importance, handle_importance);
	HOOK(events, &server->events.refusal, handle_refusal);
	HOOK(events, &server->events.display_added, handle_display_added);
	HOOK(events, &server->events.display_removed, handle_display_removed);
	HOOK(events, &server->events.display_power, handle_display_power);
	HOOK(events, &server->events.keyguard, handle_keyguard);
	HOOK(events, &server->events.user, handle_user);
	HOOK(events, &server->events.settled, follow_workspace);
	return control_add_commands(server->control, commands, NULL);
}
