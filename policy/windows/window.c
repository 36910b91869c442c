#include "policy/windows/window.h"

#include <stdlib.h>

#include "policy/desktop/activation.h"
#include "policy/desktop/choice.h"
#include "policy/desktop/free_area.h"
#include "policy/desktop/home.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/workspace.h"
#include "policy/frames/layout.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/roster.h"
#include "policy/model/stack.h"
#include "policy/model/token.h"
#include "policy/routing/response.h"
#include "policy/showing/obscure.h"
#include "policy/showing/visibility.h"

struct window_request window_plain_request(const struct window *parent)
{
	struct window_request request = {.params = PARAMS_DEFAULT, .plain = true, .dialog = parent};
	request.activity = parent ? window_activity(parent) : NULL;
	request.params.type = request.activity ? TYPE_APPLICATION : TYPE_BASE_APPLICATION;
	request.owner = request.activity ? window_root(parent) : NULL;
	request.params.flags = FLAGS_OF_PLAIN_WINDOWS;
	request.params.width = WRAP_CONTENT;
	request.params.height = WRAP_CONTENT;
	return request;
}

static uint32_t flags_in_force(const struct window *window)
{
	uint32_t flags = window->params.flags | (window->ruled.effects.flags & ~FLAG_SECURE);
	if (window->adjusted.secrecy ? window->adjusted.secrecy == SECRECY_KEPT
	                             : window->ruled.secured_by != NULL) {
		flags |= FLAG_SECURE;
	}
	if (window_is_held(window)) {
		flags &= ~(FLAG_NOT_TOUCHABLE | FLAG_DIM_BEHIND | FLAG_SHOW_WALLPAPER);
	}
	/* This looks at the parent too, or a toast could take input through a sub-window. */
	const struct window *root = window_root(window);
	if (!package_holds(window->package, PERMISSION_LOCK_SCREEN)) {
		flags &= ~FLAGS_FOR_LOCK_SCREEN;
	}
	if (!package_holds(window->package, PERMISSION_SYSTEM)) {
		flags &= ~FLAG_SLIPPERY;
	}
	if (root->params.type == TYPE_TOAST) {
		flags &= ~(FLAG_DIM_BEHIND | FLAG_SHOW_WHEN_LOCKED);
	}
	if (root->params.type == TYPE_INPUT_METHOD) {
		flags |= FLAG_NOT_FOCUSABLE;
	}
	if (root->type->traits & NO_INPUT) {
		flags |= FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCHABLE;
		flags &= ~FLAG_WATCH_OUTSIDE_TOUCH;
	}
	return flags;
}

static int layer_of(const struct type *type, const struct package *package)
{
	return package_holds(package, PERMISSION_SYSTEM) ? type->system_layer : type->layer;
}

/* Some alert types sit higher for a holder of the system permission, and only while it holds it. */
static void update_layer(struct window *window)
{
	int layer = layer_of(window->type, window->package);
	if (type_class(window->params.type) != CLASS_SYSTEM || layer == window->rank) {
		return;
	}
	stack_remove(window);
	list_each (child, &window->children, struct window, sibling_link) {
		stack_remove(child);
	}
	window->rank = layer;
	if (!window->token->text[0]) {
		window->token->layer = layer;
	}
	stack_insert(window);
	list_each (child, &window->children, struct window, sibling_link) {
		stack_insert(child);
	}
}

void window_reconsider(struct window *window)
{
	update_layer(window);
	uint32_t flags = flags_in_force(window);
	uint32_t changed = flags ^ window->flags;
	if (changed & (FLAG_NOT_FOCUSABLE | FLAG_NOT_TOUCH_MODAL | FLAG_NOT_TOUCHABLE)) {
		choice_renew(window);
	}
	if (changed) {
		window->flags = flags;
		window->policy->stack_stale = true;
		change_mark(window->policy, &window->change, CHANGE_PARAMS);
	}
	uint32_t alpha = obscure_limit_alpha(window);
	if (alpha != window->alpha) {
		window->alpha = alpha;
		change_mark(window->policy, &window->change, CHANGE_PARAMS);
	}
	free_area_enrol(window);
	layout_update(window);
	visibility_update(window);
}

void window_reconsider_family(struct window *window)
{
	window_reconsider(window);
	list_each (child, &window->children, struct window, sibling_link) {
		window_reconsider(child);
	}
}

static bool can_be_main(const struct window *window)
{
	if (window->token->kind == TOKEN_TOAST) {
		return window->params.type == TYPE_TOAST;
	}
	return window_activity(window) && window->params.type != TYPE_APPLICATION_STARTING &&
	       !window->unmanaged;
}

/* Makes the window's own token and, unless it joins a group, one for that. */
static bool make_tokens(struct window *window, int layer)
{
	window->handle = token_mint(window->policy, TOKEN_WINDOW, 0, 0);
	if (!window->handle) {
		return false;
	}
	if (!window->token) {
		bool is_apps = type_class(window->params.type) == CLASS_APPLICATION;
		enum token_kind kind = is_apps ? TOKEN_ACTIVITY : TOKEN_SYSTEM;
		window->token = token_create(window->policy, kind, window->params.type, layer);
		if (!window->token) {
			token_retire(window->handle);
			return false;
		}
		window->token->user = window->user;
	}
	window->handle->main = window;
	window->handle->user = window->user;
	return true;
}

struct window *window_add(struct client *client, const struct window_request *request,
                          struct refusal *refusal)
{
	struct admission admission;
	if (!admission_check(client, request, &admission, refusal)) {
		return NULL;
	}
	struct window *window = calloc(1, sizeof *window);
	if (!window) {
		refusal_no_memory(refusal);
		return NULL;
	}
	struct package *package = client->package;
	int layer = layer_of(admission.type, package);
	*window = (struct window){
		.policy = package->policy,
		.id = ++package->policy->serial,
		.client = client,
		.user = *admission.user,
		.plain = request->plain,
		.unmanaged = request->unmanaged,
		.type = admission.type,
		.params = request->params,
		.token = admission.token,
		.parent = admission.parent,
		.owner = request->owner && request->owner->token == admission.token ? request->owner : NULL,
		.rank = type_class(request->params.type) == CLASS_SYSTEM ? layer : admission.type->rank,
		.display = admission.display,
		.hidden_by = HIDDEN_BY_NOT_DRAWN,
		.adjusted = request->adjusted,
	};
	/* A toolkit's menus and dialogs show what their owner does. */
	if (request->owner && window_secure(request->owner)) {
		window->adjusted.secrecy = SECRECY_KEPT;
	}
	if (!make_tokens(window, layer)) {
		free(window);
		refusal_no_memory(refusal);
		return NULL;
	}

	window->package = package_ref(package);
	package->window_count++;
	list_append(&client->windows, &window->client_link);
	list_init(&window->children);
	for (int i = 0; i < ROSTER_COUNT; i++) {
		list_init(&window->rosters[i]);
	}
	if (window_activity(window) && list_empty(&window->token->windows)) {
		workspace_place(window);
		activation_place(window);
	}
	list_append(window->parent ? &window->parent->children : &window->token->windows,
	            &window->sibling_link);
	if (!window->parent && !window->token->main && can_be_main(window)) {
		window->token->main = window;
	}

	home_share(window);

	change_init(&window->change, SUBJECT_WINDOW);
	change_mark(window->policy, &window->change,
	            CHANGE_ADDED | CHANGE_PARAMS | CHANGE_FRAME | CHANGE_CONFIGURE | CHANGE_VISIBILITY |
	                CHANGE_INSETS);
	roster_set(window, ROSTER_STARTERS, window->params.type == TYPE_APPLICATION_STARTING);
	stack_insert(window);
	window_reconsider(window);
	placement_set_mode(window, MODE_NORMAL);
	return window;
}

bool window_update(struct window *window, const struct params *params, struct refusal *refusal)
{
	if (params->type != window->params.type) {
		return refusal_set(refusal, RESULT_INVALID_TYPE, REASON_FIXED,
		                   "a window's type cannot change; remove this %s and add a new window",
		                   type_label(window->params.type).text);
	}
	if (change_removed(&window->change)) {
		return true;
	}
	if (!params_same_geometry(params, &window->params)) {
		placement_end_drag(window);
		home_follow_params(window);
		window->placement = (struct placement){.mode = window->placement.mode,
		                                       .windowed = window->placement.windowed};
	}
	window->policy->stack_stale |= params->focus_on_demand != window->params.focus_on_demand;
	if (params->keeps_focus && !window->params.keeps_focus) {
		choice_renew(window);
	}
	window->params = *params;
	change_mark(window->policy, &window->change, CHANGE_PARAMS);
	window_reconsider_family(window);
	return true;
}

static void detach(struct window *window, enum removal why)
{
	struct policy *policy = window->policy;
	stack_remove(window);
	list_remove(&window->sibling_link);
	list_remove(&window->client_link);
	if (list_empty(&window->client->windows)) {
		response_clear(window->client);
	}
	window->handle->main = NULL;
	token_retire(window->handle);
	window->package->window_count--;
	if (policy->focus == window) {
		policy->focus = NULL;
	}
	if (policy->demanded == window) {
		policy->demanded = NULL;
	}
	list_each (other, &window->token->windows, struct window, sibling_link) {
		other->owner = other->owner == window ? window->owner : other->owner;
	}
	/* Its last picture may outlast its parent. */
	window->flags |= window_root(window)->flags & FLAG_SECURE;
	window->client = NULL;
	window->parent = NULL;
	window->token = NULL;
	window->handle = NULL;
	window->display = &policy->nowhere;
	window->removal = why;
	change_mark(policy, &window->change, CHANGE_REMOVED);
	roster_set(window, ROSTER_STARTERS, false);
	roster_set(window, ROSTER_MISFITS, false);
	free_area_enrol(window);
	visibility_enrol(window);
}

static void detach_family(struct window *window, enum removal why)
{
	list_each_safe (child, &window->children, struct window, sibling_link) {
		detach(child, REMOVAL_PARENT_REMOVED);
	}
	detach(window, why);
}

static void remove_starting_window(struct token *activity)
{
	struct window *window = token_starting_window(activity);
	if (window) {
		detach_family(window, REMOVAL_ACTIVITY_DRAWN);
	}
}

/* A token has drawn once a window of its own has, and no window that it waits for is blank. */
static void check_drawn(struct token *token)
{
	bool any = false;
	list_each (window, &token->windows, struct window, sibling_link) {
		uint32_t type = window->params.type;
		if (!window->content.drawn &&
		    (type == TYPE_BASE_APPLICATION || type == TYPE_DRAWN_APPLICATION)) {
			return;
		}
		any = any || (window->content.drawn && can_be_main(window));
	}
	if (any) {
		token->drawn = true;
		remove_starting_window(token);
	}
}

void window_set_content(struct window *window, struct content content)
{
	if (change_removed(&window->change)) {
		return;
	}
	struct content old = window->content;
	content.width = clamp(content.width, 0, LIMIT_COORDINATE);
	content.height = clamp(content.height, 0, LIMIT_COORDINATE);
	window->content = content;
	bool changed =
		content.drawn != old.drawn || content.width != old.width || content.height != old.height;
	if (changed || !window->answered || content.min_width != old.min_width ||
	    content.min_height != old.min_height || content.max_width != old.max_width ||
	    content.max_height != old.max_height) {
		placement_follow_content(window, changed);
	}
	if (!changed) {
		return;
	}
	window->policy->stack_stale |= content.drawn != old.drawn;
	visibility_update(window);
	if (!old.drawn) {
		choice_renew(window);
	}
	if (!window->token->drawn) {
		check_drawn(window->token);
	}
}

void window_set_modal(struct window *window, bool modal)
{
	if (modal && !window->modal) {
		choice_renew(window);
	}
	window->modal = modal;
}

void window_configure_again(struct window *window)
{
	change_mark(window->policy, &window->change, CHANGE_CONFIGURE);
}

/* The oldest window that is left bounds the activity from now on. */
static void replace_main(struct token *token)
{
	token->main = NULL;
	list_each (window, &token->windows, struct window, sibling_link) {
		if (can_be_main(window)) {
			token->main = window;
			change_mark(token->policy, &window->change, CHANGE_PARAMS);
			layout_update(window);
			placement_set_mode(window, window->placement.mode);
			visibility_enrol(window);
			return;
		}
	}
	remove_starting_window(token);
}

void window_remove(struct window *window, enum removal why)
{
	struct token *token = window->token;
	if (change_removed(&window->change)) {
		return;
	}
	detach_family(window, why);
	if (token->main == window) {
		replace_main(token);
	}
	if (list_empty(&token->windows)) {
		token->over_keyguard = false;
		token->over_layer = 0;
		token->minimized = false;
	}
	if (!token->text[0] && list_empty(&token->windows)) {
		token_retire(token);
	} else if (!token->drawn) {
		check_drawn(token);
	}
}

void window_revoke_token(struct token *token)
{
	static const enum removal causes[] = {
		[TOKEN_ACTIVITY] = REMOVAL_ACTIVITY_FINISHED,
		[TOKEN_TOAST] = REMOVAL_TOAST_ENDED,
		[TOKEN_SYSTEM] = REMOVAL_TOKEN_REVOKED,
	};
	if (change_removed(&token->change)) {
		return;
	}
	list_each_safe (window, &token->windows, struct window, sibling_link) {
		detach_family(window, causes[token->kind]);
	}
	token->main = NULL;
	token_retire(token);
}
