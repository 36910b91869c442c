#include "compositor/commands/commands.h"

#include <stdio.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/input/mapping.h"
#include "compositor/outputs/output.h"
#include "compositor/seat/seat.h"
#include "compositor/session/lock_screen.h"
#include "policy/desktop/workspace.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/requests/toast.h"
#include "policy/routing/touch.h"
#include "policy/showing/power.h"
#include "util/utf8.h"

#define DEFAULT_TOAST_PACKAGE "fanlightctl"

static void list_windows(struct request *request)
{
	struct json_object *windows = json_object_new_array();
	stack_each_from_top (window, request->server->policy) {
		describe_append(windows, describe_window(window));
	}
	request_reply(request, windows);
}

static void list_toasts(struct request *request)
{
	struct json_object *toasts = json_object_new_array();
	list_each (toast, &request->server->policy->toasts, struct toast, queue_link) {
		describe_append(toasts, describe_toast(toast));
	}
	request_reply(request, toasts);
}

static void list_packages(struct request *request)
{
	struct json_object *packages = json_object_new_array();
	list_each (package, &request->server->policy->packages, struct package, link) {
		describe_append(packages, describe_package(package));
	}
	request_reply(request, packages);
}

static void list_displays(struct request *request)
{
	struct json_object *displays = json_object_new_array();
	list_each (display, &request->server->policy->displays, struct display, link) {
		const struct output *output = output_find(request->server, display->name);
		struct json_object *object = describe_display(display);
		describe_add(object, "scale", json_object_new_double(output ? output->wlr->scale : 1));
		describe_append(displays, object);
	}
	request_reply(request, displays);
}

static void list_touchscreens(struct request *request)
{
	struct json_object *list = json_object_new_array();
	const struct mapping *mapping;
	wl_list_for_each (mapping, &request->server->seat->mappings, link) {
		enum wlr_input_device_type type = mapping->device->type;
		if (type == WLR_INPUT_DEVICE_POINTER) {
			continue;
		}
		const struct output *output = mapping_output(mapping);
		struct json_object *device = describe_pair("name", describe_text(mapping->name));
		describe_add(device, "path", describe_text(*mapping->path ? mapping->path : NULL));
		describe_add(device, "kind",
		             describe_text(type == WLR_INPUT_DEVICE_TOUCH ? "touch" : "pen"));
		describe_add(device, "output", describe_text(output ? output->wlr->name : NULL));
		describe_append(list, device);
	}
	request_reply(request, list);
}

static void tell_status(struct request *request)
{
	const struct policy *policy = request->server->policy;
	struct json_object *status = describe_keyguard(json_object_new_object(), policy);
	describe_add(status, "asleep", json_object_new_boolean(power_is_asleep(policy)));
	describe_add(status, "kept_awake", json_object_new_boolean(power_is_held(policy)));
	describe_add(status, "workspace", json_object_new_int(policy->workspace));
	request_reply(request, status);
}

static void switch_workspace(struct request *request)
{
	int number = 0;
	struct refusal refusal;
	if (!request_int(request, "number", 0, INT32_MAX, &number)) {
		return;
	}
	if (workspace_switch(request->server->policy, number, &refusal)) {
		server_settle(request->server);
		request_reply(request, NULL);
	} else {
		request_fail(request, "%s", refusal.message);
	}
}

static void lock(struct request *request)
{
	const char *failure = lock_screen_engage(request->server);
	if (failure) {
		request_fail(request, "%s", failure);
	} else {
		request_reply(request, NULL);
	}
}

/* Reads whose toast is meant, and which. Takes a reference to the package, or fails the request. */
static bool read_sender(struct request *request, struct toast_request *wanted)
{
	const char *name = DEFAULT_TOAST_PACKAGE;
	if ((request_has(request, "package") && !request_string(request, "package", &name)) ||
	    (request_has(request, "key") && !request_string(request, "key", &wanted->key))) {
		return false;
	}
	wanted->package = utf8_is_printable(name) ? package_get(request->server->policy, name) : NULL;
	if (!wanted->package) {
		request_fail(request, "a package's name is 1 to %d bytes of printable UTF-8",
		             LIMIT_PACKAGE_NAME);
	}
	return wanted->package;
}

static void cancel_toasts(struct request *request)
{
	struct server *server = request->server;
	struct toast_request wanted = {0};
	if (read_sender(request, &wanted)) {
		toast_cancel_package(wanted.package, wanted.key);
		package_unref(wanted.package);
		request_reply(request, NULL);
		server_settle(server);
	}
}

static void post_toast(struct request *request)
{
	struct server *server = request->server;
	struct toast_request wanted = {0};
	bool is_long = false;
	if (!request_string(request, "text", &wanted.text) ||
	    !request_flag(request, "long", &is_long) || !read_sender(request, &wanted)) {
		return;
	}
	wanted.duration = is_long ? TOAST_LONG : TOAST_SHORT;
	struct refusal refusal;
	struct toast *toast = toast_post(&wanted, &refusal);
	if (toast) {
		request_reply(request, describe_pair("id", json_object_new_uint64(toast->id)));
	} else {
		server_report_refusal(server, wanted.package, NULL, &refusal);
		request_fail(request, "%s", refusal.message);
	}
	package_unref(wanted.package);
	server_settle(server);
}

static struct json_object *describe_verdict(const struct window *window, enum verdict verdict)
{
	static const struct {
		const char *name, *why;
	} verdicts[] = {
		[VERDICT_INSIDE] = {"inside", "the point is inside it"},
		[VERDICT_MODAL] = {"modal", "it is modal, so it takes touches outside its frame too"},
		[VERDICT_HIDDEN] = {"hidden", "it is hidden"},
		[VERDICT_NOT_TOUCHABLE] = {"not_touchable", "it is not_touchable, so touches pass through"},
		[VERDICT_OUTSIDE] = {"outside", "the point is outside it"},
	};
	struct json_object *object = describe_window(window);
	describe_add(object, "verdict", describe_text(verdicts[verdict].name));
	describe_add(object, "why", describe_text(verdicts[verdict].why));
	return object;
}

static struct json_object *describe_drop(struct route route)
{
	if (route.drop == DROP_NONE) {
		return NULL;
	}
	struct json_object *object =
		describe_pair("cause", describe_text(describe_drop_cause(route.drop)));
	describe_add(object, "blame", describe_window(route.blame));
	describe_add(object, "why", describe_text(describe_drop_why(route.drop)));
	return object;
}

static void explain(struct request *request)
{
	double x = 0, y = 0;
	if (!request_number(request, "x", -LIMIT_COORDINATE, LIMIT_COORDINATE, &x) ||
	    !request_number(request, "y", -LIMIT_COORDINATE, LIMIT_COORDINATE, &y)) {
		return;
	}
	struct route route = touch_route(request->server->policy, x, y);
	const struct window *target = route.drop == DROP_NONE ? route.winner : NULL;
	struct json_object *windows = json_object_new_array();
	stack_each_from_top (window, request->server->policy) {
		describe_append(windows, describe_verdict(window, touch_judge(window, x, y)));
		if (window == route.winner) {
			break;
		}
	}
	struct json_object *result =
		describe_pair("x", json_object_get(json_object_object_get(request->arguments, "x")));
	describe_add(result, "y", json_object_get(json_object_object_get(request->arguments, "y")));
	describe_add(result, "target", target ? describe_window(target) : NULL);
	describe_add(result, "dropped", describe_drop(route));
	describe_add(result, "windows", windows);
	request_reply(request, result);
}

static const struct control_command commands[] = {
	{.name = "windows", .run = list_windows},
	{.name = "toasts", .run = list_toasts},
	{.name = "toasts cancel", .run = cancel_toasts},
	{.name = "toast", .run = post_toast},
	{.name = "permissions", .run = list_packages},
	{.name = "displays", .run = list_displays},
	{.name = "touchscreens", .run = list_touchscreens},
	{.name = "explain", .run = explain},
	{.name = "status", .run = tell_status},
	{.name = "workspace", .run = switch_workspace},
	{.name = "lock", .run = lock},
	{0},
};

bool commands_start(struct server *server)
{
	return control_add_commands(server->control, commands, NULL);
}
