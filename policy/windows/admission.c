#include "policy/windows/admission.h"

#include <string.h>

#include "policy/model/package.h"
#include "policy/model/program.h"
#include "policy/model/stack.h"
#include "policy/model/token.h"

/* One add on its way through the checks. */
struct add {
	struct policy *policy;
	const struct client *client;
	const struct package *package;
	const struct user *user;
	const struct window_request *request;
	const char *name; /* of the type */
	enum type_class class;
	struct token *token; /* the one that the request names, if it is live */
	enum reason no_token; /* why it is not */
	struct admission *out;
	struct refusal *refusal;
};

static bool has_trait(const struct add *add, uint32_t trait)
{
	return add->out->type->traits & trait;
}

static bool names_activity(const struct window_request *request)
{
	return request->plain || request->tokenless;
}

static enum permission permission_for(const struct type *type)
{
	return type->traits & NEEDS_OVERLAY ? PERMISSION_OVERLAY : PERMISSION_SYSTEM;
}

static bool check_type(struct add *add)
{
	add->out->type = type_find(add->request->params.type);
	if (!add->out->type) {
		return refusal_set(add->refusal, RESULT_INVALID_TYPE, REASON_UNKNOWN,
		                   "type %s is not valid; use one from 1-99, 1000-1999 or 2000-2999",
		                   add->name);
	}
	/* Android looks at the permission first, but no grant would help. */
	return !has_trait(add, RETIRED) ||
	       refusal_set(add->refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
	                   "%s is retired; use status_bar_sub_panel or notification_shade", add->name);
}

/* A locker needs no permission: the keyguard's token stands in for it. */
static bool is_permitted(const struct add *add)
{
	return package_may_show(add->package, add->out->type) ||
	       (add->request->params.type == TYPE_KEYGUARD && add->token &&
	        add->token == add->policy->keyguard.token);
}

static bool check_permission(struct add *add)
{
	return has_trait(add, NEEDS_SYSTEM_LATE) || is_permitted(add) ||
	       package_refuse(add->package, permission_for(add->out->type), add->name, add->refusal);
}

static struct display *default_display(struct policy *policy)
{
	return display_after(policy, NULL);
}

/*
 * A window opens where its parent or activity is. A new activity, a toast and what the shell has to
 * say go where the user is working. An [app] has a display of its own.
 */
static struct display *choose_display(const struct add *add)
{
	struct policy *policy = add->policy;
	if (add->class == CLASS_SUB_WINDOW && add->token && add->token->main) {
		return add->token->main->display;
	}
	const struct token *activity =
		names_activity(add->request) ? add->request->activity : add->token;
	if (add->class == CLASS_APPLICATION && activity && !list_empty(&activity->windows)) {
		return list_item(activity->windows.next, struct window, sibling_link)->display;
	}
	const struct program *program = program_of(add->client);
	if (program && program_display(program)) {
		return program_display(program);
	}
	bool follows_user = add->class == CLASS_APPLICATION ||
	                    add->request->params.type == TYPE_TOAST || add->package->trusted;
	return follows_user ? display_active(policy) : default_display(policy);
}

/* A sub-window goes where its parent is, and a locker has to cover every display. */
static bool suits_private_display(const struct add *add)
{
	return has_trait(add, NEEDS_PRIVATE_DISPLAY) || add->class == CLASS_SUB_WINDOW ||
	       (add->token && add->token == add->policy->keyguard.token);
}

static bool check_display(struct add *add)
{
	struct policy *policy = add->policy;
	if (!add->request->display) {
		add->out->display = choose_display(add);
		return true;
	}
	list_each (display, &policy->displays, struct display, link) {
		if (strcmp(display->name, add->request->display) == 0) {
			add->out->display = display;
			return !display->private || suits_private_display(add) ||
			       refusal_set(add->refusal, RESULT_INVALID_DISPLAY, REASON_WRONG_KIND,
			                   "%s is a private display; use private_presentation there",
			                   display->name);
		}
	}
	return refusal_set(add->refusal, RESULT_INVALID_DISPLAY, REASON_UNKNOWN,
	                   "there is no display of that name; use one that `fanlightctl displays` "
	                   "lists, or leave it out");
}

static bool check_duplicate(struct add *add)
{
	return !add->request->duplicate ||
	       refusal_set(
			   add->refusal, RESULT_DUPLICATE_ADD, REASON_EXISTS,
			   "this surface has been added already; update its window, or remove that first");
}

/* The part of a sentence that says why there is no live token. */
static const char *token_fault(const struct add *add)
{
	switch (add->no_token) {
	case REASON_MISSING:
		return "token null is not valid";
	case REASON_REVOKED:
		return "the token is no longer valid";
	default:
		return "the token was not issued by this compositor";
	}
}

static bool check_parent(struct add *add)
{
	if (add->class != CLASS_SUB_WINDOW) {
		return true;
	}
	if (!add->token) {
		return refusal_set(add->refusal, RESULT_BAD_SUBWINDOW_TOKEN, add->no_token,
		                   "%s; %s needs the token of a parent window that is still added",
		                   token_fault(add), add->name);
	}
	if (add->token->kind != TOKEN_WINDOW) {
		return refusal_set(add->refusal, RESULT_BAD_SUBWINDOW_TOKEN, REASON_WRONG_KIND,
		                   "%s needs its parent window's token, but was given %s", add->name,
		                   token_describe(add->token));
	}
	add->out->parent = add->token->main;
	add->out->token = add->out->parent->token;
	return !add->out->parent->parent ||
	       refusal_set(
			   add->refusal, RESULT_BAD_SUBWINDOW_TOKEN, REASON_NESTED_SUB_WINDOW,
			   "a sub-window cannot have sub-windows; use the token of its top-level parent");
}

static bool check_presentation(struct add *add)
{
	const struct display *display = add->out->display;
	if (has_trait(add, NEEDS_PRIVATE_DISPLAY) && !display->private) {
		return refusal_set(add->refusal, RESULT_PERMISSION_DENIED, REASON_WRONG_KIND,
		                   "%s needs a private display; name one, or use presentation on a public "
		                   "display other than the first",
		                   add->name);
	}
	if (has_trait(add, NEEDS_PUBLIC_DISPLAY) && display == default_display(add->policy)) {
		return refusal_set(add->refusal, RESULT_INVALID_DISPLAY, REASON_WRONG_KIND,
		                   "%s needs a public display other than the first; name one", add->name);
	}
	return true;
}

static bool check_user(struct add *add)
{
	const struct token *token = names_activity(add->request) ? add->request->activity : add->token;
	const struct user *user = token ? &token->user : add->user;
	add->out->user = add->class == CLASS_SYSTEM || !user->name[0] ? add->user : user;
	return !user->name[0] || user_equal(user, add->user) ||
	       package_holds(add->package, PERMISSION_SYSTEM) ||
	       refusal_set(add->refusal, RESULT_INVALID_USER, REASON_OTHER_USER,
	                   "the token is another user's; only a holder of system may act for them");
}

static bool check_activity_token(struct add *add)
{
	if (names_activity(add->request)) {
		add->out->token = add->request->activity;
		return true;
	}
	if (!add->token) {
		return refusal_set(add->refusal, RESULT_BAD_APP_TOKEN, add->no_token,
		                   "%s; is your activity running?", token_fault(add));
	}
	add->out->token = add->token;
	return add->token->kind == TOKEN_ACTIVITY ||
	       refusal_set(add->refusal, RESULT_NOT_APP_TOKEN, REASON_WRONG_KIND,
	                   "%s needs an activity's token, but was given %s; start an activity",
	                   add->name, token_describe(add->token));
}

static bool check_own_token(struct add *add)
{
	const char *advice =
		add->request->params.type == TYPE_TOAST
			? "enqueue a custom toast, and add its window with the token that it is shown with"
			: "a package with the system permission can create one for this type";
	if (!add->token) {
		return refusal_set(add->refusal, RESULT_BAD_APP_TOKEN, add->no_token, "%s; %s",
		                   token_fault(add), advice);
	}
	add->out->token = add->token;
	return add->token->type == add->request->params.type ||
	       refusal_set(add->refusal, RESULT_BAD_APP_TOKEN, REASON_WRONG_KIND,
	                   "%s cannot use %s; %s", add->name, token_describe(add->token), advice);
}

bool admission_permits_plain(const struct package *package, uint32_t type, struct refusal *refusal)
{
	const struct type *row = type_find(type);
	/* Whoever could mint the type's own token needs none. */
	bool permitted = row->traits & NEEDS_OWN_TOKEN ? package_holds(package, PERMISSION_SYSTEM)
	                                               : package_may_show(package, row);
	if (!permitted && refusal) {
		package_refuse(package, permission_for(row), type_label(type).text, refusal);
	}
	return permitted;
}

bool admission_lacks(const struct package *package, uint32_t type, enum permission *permission)
{
	const struct type *row = type_find(type);
	if (!row || (row->traits & RETIRED) || package_may_show(package, row)) {
		return false;
	}
	*permission = permission_for(row);
	return true;
}

static bool check_token(struct add *add)
{
	if (add->class == CLASS_APPLICATION) {
		return check_activity_token(add);
	}
	if (add->request->plain) {
		return admission_permits_plain(add->package, add->request->params.type, add->refusal);
	}
	if (has_trait(add, NEEDS_OWN_TOKEN)) {
		return check_own_token(add);
	}
	if (add->class == CLASS_SYSTEM && add->token &&
	    (add->token->kind == TOKEN_SYSTEM || add->token->kind == TOKEN_TOAST)) {
		add->out->token = add->token;
	}
	return true;
}

static bool check_starting_window(struct add *add)
{
	if (add->request->params.type != TYPE_APPLICATION_STARTING) {
		return true;
	}
	const struct token *activity = add->out->token;
	if (!activity || !package_holds(add->package, PERMISSION_SYSTEM)) {
		return refusal_set(add->refusal, RESULT_DUPLICATE_ADD, REASON_NOT_GRANTED,
		                   "only the system adds starting windows; use base_application");
	}
	if (token_starting_window(activity)) {
		return refusal_set(add->refusal, RESULT_DUPLICATE_ADD, REASON_EXISTS,
		                   "the activity has a starting window already; update that one");
	}
	return !activity->drawn ||
	       refusal_set(add->refusal, RESULT_DUPLICATE_ADD, REASON_EXISTS,
	                   "the activity has drawn already, so it needs no starting window");
}

static bool check_late_permission(struct add *add)
{
	return is_permitted(add) ||
	       package_refuse(add->package, PERMISSION_SYSTEM, add->name, add->refusal);
}

static bool check_singleton(struct add *add)
{
	const struct window *other =
		stack_find_singleton(add->policy, add->out->type, add->out->display);
	if (!other) {
		return true;
	}
	bool is_shells_bar = other->package->trusted && other->params.type == TYPE_STATUS_BAR;
	return refusal_set(
		add->refusal, RESULT_MULTIPLE_SINGLETON, REASON_EXISTS,
		"a display has room for one %s, and %s has added it; %s", add->name, other->package->name,
		is_shells_bar ? "set `bar = false` under [shell] in the config" : "remove that one first");
}

static bool check_toast_window(struct add *add)
{
	return add->request->params.type != TYPE_TOAST || !add->out->token->main ||
	       refusal_set(
			   add->refusal, RESULT_DUPLICATE_ADD, REASON_EXISTS,
			   "this toast has a window already; update that one, or enqueue another toast");
}

/* X11 programs share a package, and are each an app unless they were launched together. */
static bool is_same_app(const struct client *a, const struct client *b)
{
	const struct package *package = program_package_of(a);
	return a == b || (package == program_package_of(b) && !package->barred);
}

static bool check_only_activity(struct add *add)
{
	const struct token *activity = add->out->token;
	if (!add->policy->settings.locked || add->class != CLASS_APPLICATION || add->package->trusted ||
	    add->request->unmanaged || (activity && activity->main)) {
		return true;
	}
	const struct program *program = program_of(add->client);
	if (program && program->settings.displays.none) {
		return refusal_set(add->refusal, RESULT_PERMISSION_DENIED, REASON_EXISTS,
		                   "in a locked kiosk an app with `display = none` has no activity");
	}
	/* A visitor could close the first window, so as to be given the second. */
	bool has_had = program && program->used;
	stack_each_from_top (window, add->policy) {
		has_had = has_had || (window_is_main(window) && is_same_app(window->client, add->client));
	}
	return !has_had ||
	       refusal_set(add->refusal, RESULT_PERMISSION_DENIED, REASON_EXISTS,
	                   "in a locked kiosk an app has one activity; make this a dialog of that");
}

static bool check_limit(struct add *add)
{
	return add->package->window_count < LIMIT_WINDOWS ||
	       refusal_set(add->refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
	                   "%s has %d windows, which is the limit; remove some first",
	                   add->package->name, LIMIT_WINDOWS);
}

bool admission_check(const struct client *client, const struct window_request *request,
                     struct admission *admission, struct refusal *refusal)
{
	struct type_label label = type_label(request->params.type);
	struct add add = {
		.policy = client->package->policy,
		.client = client,
		.package = client->package,
		.user = &client->user,
		.request = request,
		.name = label.text,
		.class = type_class(request->params.type),
		.out = admission,
		.refusal = refusal,
	};
	add.token = token_find(add.policy, request->token, &add.no_token);
	*admission = (struct admission){0};

	return check_type(&add) && check_permission(&add) && check_display(&add) &&
	       check_duplicate(&add) && check_parent(&add) && check_presentation(&add) &&
	       check_user(&add) && check_token(&add) && check_starting_window(&add) &&
	       check_late_permission(&add) && check_singleton(&add) && check_toast_window(&add) &&
	       check_only_activity(&add) && check_limit(&add);
}
