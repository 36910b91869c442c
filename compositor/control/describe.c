#include "compositor/control/describe.h"

#include <stdio.h>
#include <stdlib.h>

#include "compositor/clients/connection.h"
#include "compositor/scene/content_type.h"
#include "compositor/scene/view.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/vocabulary/spelling.h"
#include "policy/windows/locking.h"
#include "util/utf8.h"
#include <wlr/types/wlr_scene.h>

void describe_add(struct json_object *object, const char *key, struct json_object *value)
{
	if (!object || json_object_object_add_ex(object, key, value, JSON_C_OBJECT_KEY_IS_CONSTANT)) {
		json_object_put(value);
	}
}

void describe_append(struct json_object *array, struct json_object *value)
{
	if (!array || json_object_array_add(array, value)) {
		json_object_put(value);
	}
}

struct json_object *describe_pair(const char *key, struct json_object *value)
{
	struct json_object *object = json_object_new_object();
	describe_add(object, key, value);
	return object;
}

struct json_object *describe_text(const char *text)
{
	char *valid = text ? utf8_repair(text) : NULL;
	struct json_object *object = valid ? json_object_new_string(valid) : NULL;
	free(valid);
	return object;
}

static struct json_object *describe_fraction(uint32_t millionths)
{
	char text[32];
	double value = (double)millionths / FRACTION_ONE;
	snprintf(text, sizeof(text), "%g", value);
	return json_object_new_double_s(value, text);
}

static struct json_object *add_rect(struct json_object *object, struct rect rect)
{
	describe_add(object, "x", json_object_new_int(rect.x));
	describe_add(object, "y", json_object_new_int(rect.y));
	describe_add(object, "width", json_object_new_int(rect.width));
	describe_add(object, "height", json_object_new_int(rect.height));
	return object;
}

struct json_object *describe_rect(struct rect rect)
{
	return add_rect(json_object_new_object(), rect);
}

static struct json_object *describe_flags(uint32_t flags)
{
	struct json_object *names = json_object_new_array();
	for (int bit = 0; bit < 32; bit++) {
		if (flags >> bit & 1) {
			describe_append(names, describe_text(spelling_flag(bit)));
		}
	}
	return names;
}

static struct json_object *describe_rules(const struct window *window)
{
	const struct rule *rules = window->policy->rules, *securing = window->ruled.secured_by;
	struct json_object *names = json_object_new_array();
	struct rule_set set = window->ruled.matched;
	if (securing && window_secure(window)) {
		rule_set_add(&set, (int)(securing - rules));
	}
	rule_set_each(i, &set)
	{
		describe_append(names, describe_text(rules[i].name));
	}
	return names;
}

/* Where the surface's origin lies, which a shadow or a caption sets apart from the frame's. */
static struct json_object *describe_surface(const struct window *window)
{
	const struct wlr_scene_node *content = &((const struct view *)window->data)->content->node;
	struct json_object *object =
		describe_pair("x", json_object_new_int(window->frame.x + content->x));
	describe_add(object, "y", json_object_new_int(window->frame.y + content->y));
	return object;
}

static struct json_object *describe_icon(const struct view *view)
{
	return describe_text(view->icon && *view->icon->name ? view->icon->name : NULL);
}

struct json_object *describe_window(const struct window *window)
{
	const struct token *activity = window_activity(window);
	const char *display = window->display->name;
	bool visible = window_visible(window);
	struct json_object *object = describe_pair("id", json_object_new_uint64(window->id));
	describe_add(object, "title", describe_text(view_title(window->data)));
	describe_add(object, "package", describe_text(window->package->name));
	describe_add(object, "user", describe_text(*window->user.name ? window->user.name : NULL));
	describe_add(object, "type", describe_text(type_label(window->params.type).text));
	describe_add(object, "flags", describe_flags(window->flags));
	describe_add(object, "frame", describe_rect(window->frame));
	describe_add(object, "visible", json_object_new_boolean(visible));
	describe_add(object, "focused", json_object_new_boolean(window == window->policy->focus));
	describe_add(object, "responding", json_object_new_boolean(window_responds(window)));
	describe_add(object, "hidden_by",
	             describe_text(visible ? NULL : spelling_hidden_by(window->hidden_by)));
	describe_add(object, "display", describe_text(*display ? display : NULL));
	describe_add(object, "layer",
	             window->token ? json_object_new_int(stack_layer(window->token)) : NULL);
	describe_add(object, "alpha", describe_fraction(window->alpha));
	describe_add(object, "parent",
	             window->parent ? json_object_new_uint64(window->parent->id) : NULL);
	describe_add(object, "activity", activity ? json_object_new_uint64(activity->id) : NULL);
	pid_t pid = window->client ? connection_pid(window->client) : 0;
	describe_add(object, "app_id", describe_text(view_app_id(window->data)));
	describe_add(object, "tag", describe_text(view_tag(window->data)));
	describe_add(object, "icon", describe_icon(window->data));
	describe_add(object, "content_type", describe_text(content_type_name(window->data)));
	describe_add(object, "pid", pid ? json_object_new_int(pid) : NULL);
	describe_add(object, "pinned", json_object_new_boolean(token_is_pinned(activity)));
	describe_add(object, "workspace", activity ? json_object_new_int(activity->workspace) : NULL);
	describe_add(object, "attention",
	             json_object_new_boolean(activity && activity->wants_attention));
	describe_add(object, "rules", describe_rules(window));
	describe_add(object, "surface", describe_surface(window));
	return object;
}

struct json_object *describe_toast(const struct toast *toast)
{
	struct json_object *object = describe_pair("id", json_object_new_uint64(toast->id));
	describe_add(object, "package", describe_text(toast->package->name));
	describe_add(object, "text", describe_text(toast->text));
	describe_add(object, "showing", json_object_new_boolean(toast->showing));
	describe_add(object, "duration", json_object_new_int(toast->duration));
	return object;
}

struct json_object *describe_permissions(const struct package *package)
{
	struct json_object *object = json_object_new_object();
	for (enum permission permission = 0; permission < PERMISSION_COUNT; permission++) {
		describe_add(object, spelling_permission(permission),
		             describe_text(spelling_permission_state(package_state(package, permission))));
	}
	return object;
}

struct json_object *describe_package(const struct package *package)
{
	int clients = 0;
	list_each (client, &package->clients, struct client, link) {
		clients++;
	}
	struct json_object *object = describe_pair("package", describe_text(package->name));
	describe_add(object, "clients", json_object_new_int(clients));
	describe_add(object, "importance", describe_text(spelling_importance(package->importance)));
	describe_add(object, "sandboxed", json_object_new_boolean(package->sandboxed));
	describe_add(object, "suspended", json_object_new_boolean(package->suspended));
	describe_add(object, "permissions", describe_permissions(package));
	return object;
}

struct json_object *describe_display(const struct display *display)
{
	struct json_object *object =
		add_rect(describe_pair("name", describe_text(display->name)), display->bounds);
	describe_add(object, "private", json_object_new_boolean(display->private));
	describe_add(object, "on", json_object_new_boolean(!display->off));
	return object;
}

struct json_object *describe_keyguard(struct json_object *object, const struct policy *policy)
{
	static const char *const names[] = {
		[LOCK_NONE] = "none",
		[LOCK_CURTAIN] = "curtain",
		[LOCK_HELD] = "locked",
		[LOCK_ABANDONED] = "abandoned",
	};
	const struct client *locker = policy->keyguard.locker;
	describe_add(object, "keyguard", describe_text(names[locking_state(policy)]));
	describe_add(object, "locker", describe_text(locker ? locker->package->name : NULL));
	return object;
}

static const struct {
	const char *cause, *why;
} drops[] = {
	[DROP_OBSCURED] = {"obscured", "it covers another package's window here, and is too opaque "
                                   "for a touch to pass through"},
	[DROP_GUARDED] =
		{"guarded", "it takes input only from real devices, once it has been in front for 500 ms"},
	[DROP_NOT_RESPONDING] = {"not_responding", "its app is not responding"},
};

const char *describe_drop_cause(enum drop drop)
{
	return drops[drop].cause;
}

const char *describe_drop_why(enum drop drop)
{
	return drops[drop].why;
}
