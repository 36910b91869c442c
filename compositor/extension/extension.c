#include "compositor/extension/extension.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/clients/connection.h"
#include "compositor/extension/window_events.h"
#include "fanlight-window-v1-protocol.h"
#include "policy/overrides/pin.h"
#include "policy/windows/window.h"

static bool is_ordinary(const struct extension *extension)
{
	return extension->lasting && extension->pending.type == TYPE_ORDINARY;
}

bool extension_is_spent(const struct extension *extension)
{
	return !extension->lasting && (extension->stopped || extension->was_removed);
}

/* Version 1 knows of no events after a removal. */
static bool listens(const struct extension *extension)
{
	return !extension->was_removed || wl_resource_get_version(extension->resource) > 1;
}

static bool is_secure(const struct extension *extension)
{
	return extension->secure || (extension->pending.flags & FLAG_SECURE);
}

static struct params params_to_apply(const struct extension *extension)
{
	struct params params = extension->pending;
	params.flags |= extension->secure ? FLAG_SECURE : 0;
	return params;
}

static void retry(void *data)
{
	struct extension *extension = data;
	extension->retry = NULL;
	extension->stopped = false;
	extension_apply_now(extension);
}

static void retry_soon(struct extension *extension)
{
	if (!extension->view && !extension->retry) {
		extension->retry = wl_event_loop_add_idle(extension->server->loop, retry, extension);
	}
}

static void stop_following(struct extension *extension, const struct window *window,
                           enum removal why)
{
	if (listens(extension)) {
		fanlight_window_v1_send_removed(extension->resource, why);
	}
	UNHOOK(extension);
	if (window) {
		extension->keepsake = lasting_keep(window);
	}
	if (window && window->content.drawn) {
		extension->last_geometry = extension->view->geometry;
	}
	extension->view = NULL;
	extension->was_removed = true;
	extension->stopped = extension->stopped || why != REMOVAL_REQUESTED;
}

static void leave_surface(struct extension *extension)
{
	struct view *view = extension->view;
	if (view) {
		stop_following(extension, view->window, REMOVAL_REQUESTED);
	}
	if (extension->surface) {
		wlr_addon_finish(&extension->addon);
		extension->surface = NULL;
	}
	UNHOOK(extension);
	gate_finish(&extension->gate);
	orphan_stop_waiting(&extension->orphan);
	if (view && !view->window->plain) {
		view_remove(view);
	}
}

static void handle_surface_destroy(struct wlr_addon *addon)
{
	struct extension *extension = wl_container_of(addon, extension, addon);
	if (!extension->view && !extension->lasting && !extension_is_spent(extension)) {
		stop_following(extension, NULL, REMOVAL_REQUESTED);
	}
	leave_surface(extension);
	orphan_wait(&extension->orphan, wl_resource_get_client(extension->resource),
	            is_secure(extension));
}

static const struct wlr_addon_interface addon_interface = {
	.name = "fanlight_window_v1",
	.destroy = handle_surface_destroy,
};

static struct extension *find(struct wlr_surface *surface)
{
	struct wlr_addon *addon = wlr_addon_find(&surface->addons, NULL, &addon_interface);
	struct extension *extension = NULL;
	return addon ? wl_container_of(addon, extension, addon) : NULL;
}

static void tell_pinned(struct extension *extension, bool always)
{
	const struct token *activity = window_activity(extension->view->window);
	bool pinned = activity && activity->pin.by != PIN_NONE;
	if ((always || pinned != extension->pinned) &&
	    wl_resource_get_version(extension->resource) >= FANLIGHT_WINDOW_V1_PINNED_SINCE_VERSION) {
		fanlight_window_v1_send_pinned(extension->resource, pinned);
	}
	extension->pinned = pinned;
}

static void handle_changed(void *owner, void *data)
{
	struct extension *extension = owner;
	const struct server_change *change = data;
	if (change->what & CHANGE_REMOVED) {
		stop_following(extension, change->window, change->window->removal);
	} else if (listens(extension)) {
		window_events_send(extension->resource, change->window, change->what);
		if (change->what & (CHANGE_ADDED | CHANGE_PIN)) {
			tell_pinned(extension, false);
		}
	}
}

static void handle_gesture(void *owner, void *gesture)
{
	const struct extension *extension = owner;
	if (listens(extension)) {
		window_events_send_gesture(extension->resource, gesture);
	}
}

static void reject(struct extension *extension, const struct refusal *refusal)
{
	if (listens(extension)) {
		fanlight_window_v1_send_rejected(extension->resource, refusal->result, refusal->reason,
		                                 refusal->message);
	}
	UNHOOK(extension);
	extension->stopped = true;
}

static void reject_update(struct extension *extension, const struct window *window,
                          const struct refusal *refusal)
{
	if (listens(extension)) {
		fanlight_window_v1_send_update_rejected(extension->resource, refusal->result,
		                                        refusal->reason, refusal->message);
	}
	server_report_refusal(extension->server, window->package, &extension->pending, refusal);
}

static void pass_on_pin(struct extension *extension)
{
	struct window *window = extension->view->window;
	struct refusal refusal;
	if (!extension->pinned) {
		pin_lift_for_app(window);
	} else if (!pin_for_app(window, &refusal)) {
		reject_update(extension, window, &refusal);
	}
	tell_pinned(extension, true);
}

static void follow(struct extension *extension, struct view *view)
{
	struct window *window = view->window;
	extension->view = view;
	gate_finish(&extension->gate);
	HOOK(extension, &view->events.changed, handle_changed);
	HOOK(extension, &view->events.gesture, handle_gesture);
	if (listens(extension)) {
		fanlight_window_v1_send_added(extension->resource, window->handle->text);
	}
	if (window->change.what & CHANGE_ADDED) {
		lasting_resume(window, &extension->keepsake);
	} else {
		uint32_t focus = window == window->policy->focus ? CHANGE_FOCUS : 0;
		window_events_send(extension->resource, window,
		                   CHANGE_FRAME | CHANGE_INSETS | CHANGE_VISIBILITY | focus);
	}
	if (extension->pinned) {
		pass_on_pin(extension);
	} else {
		tell_pinned(extension, false);
	}
	struct extension *child;
	wl_list_for_each (child, &extension->children, link) {
		retry_soon(child);
	}
}

static void handle_gate(struct gate *gate)
{
	struct extension *extension = wl_container_of(gate, extension, gate);
	if (gate->state == GATE_OPEN || (gate->state == GATE_SHUT && !extension->stopped)) {
		retry_soon(extension);
	}
}

/* The gate stays after a refusal, to tell of a later grant. */
static bool waits_for_permission(struct extension *extension)
{
	struct client *client = connection_client_of(extension->resource);
	enum permission permission;
	if (!client || !admission_lacks(client->package, extension->pending.type, &permission)) {
		return false;
	}
	if (!extension->gate.package) {
		gate_init(&extension->gate, extension->server, wl_resource_get_client(extension->resource),
		          permission, handle_gate);
	}
	return extension->asks_permission && gate_knock(&extension->gate, "a window") == GATE_WAITING;
}

static void add(struct extension *extension, struct view *view)
{
	view_vacate(view);
	if (extension->lasting && waits_for_permission(extension)) {
		return;
	}
	struct window_request request = {
		.params = params_to_apply(extension),
		.token = extension->token,
		.display = extension->display,
	};
	if (extension->lasting && !request.token) {
		const struct view *parent = extension->parent ? extension->parent->view : NULL;
		if (extension->parent && !parent && type_class(request.params.type) == CLASS_SUB_WINDOW) {
			return;
		}
		lasting_find_token(&request, parent ? parent->window : NULL);
	}
	struct refusal refusal;
	if (view_add(view, &request, &refusal)) {
		follow(extension, view);
	} else {
		reject(extension, &refusal);
	}
}

static void update(struct extension *extension, struct window *window)
{
	struct params params = params_to_apply(extension);
	struct refusal refusal;
	if (window->plain) {
		lasting_dress(window, params);
	} else if (!window_update(window, &params, &refusal)) {
		reject_update(extension, window, &refusal);
		extension->pending = window->params;
		extension->secure = window->params.flags & FLAG_SECURE;
	}
}

static void attach(struct extension *extension, struct wlr_surface *surface)
{
	orphan_stop_waiting(&extension->orphan);
	extension->surface = surface;
	wlr_addon_init(&extension->addon, &surface->addons, NULL, &addon_interface);
}

/* Finds a new toplevel the parameters that it had before it was hidden, if any. */
static struct extension *welcome(struct view *view)
{
	struct extension *extension = find(view->surface);
	bool secure = false;
	struct orphan *orphan = extension ? NULL : orphan_find(view, &secure);
	if (orphan) {
		extension = wl_container_of(orphan, extension, orphan);
		attach(extension, view->surface);
	}
	if (extension && extension->lasting) {
		gate_finish(&extension->gate);
		extension->stopped = false;
	}
	if (extension ? extension->stopped && is_secure(extension) : secure) {
		view->adjusted.secrecy = SECRECY_KEPT;
	}
	return extension;
}

enum extension_claim extension_claim(struct view *view, enum extension_cue cue)
{
	struct extension *extension = cue == CUE_SHOW ? welcome(view) : find(view->surface);
	if (!extension || (extension->stopped && !extension->lasting)) {
		return CLAIM_NONE;
	}
	return is_ordinary(extension) ? CLAIM_ORDINARY : CLAIM_TYPED;
}

void extension_apply(struct view *view, enum extension_cue cue)
{
	struct extension *extension = find(view->surface);
	if (!extension) {
		return;
	}
	bool secure = cue == CUE_APPLY ? is_secure(extension) : extension->pending.flags & FLAG_SECURE;
	bool dirty = extension->dirty || secure != extension->secure;
	bool displaced = extension->lasting && extension->displaced;
	extension->secure = secure;
	extension->dirty = extension->displaced = false;
	orphan_note_names(&extension->orphan, view);
	if (displaced) {
		gate_finish(&extension->gate);
		extension->stopped = false;
	}

	if (is_ordinary(extension)) {
		if (view->window && (dirty || !extension->view)) {
			update(extension, view->window);
		}
		if (view->window && !extension->view) {
			follow(extension, view);
		}
	} else if (extension->view ? displaced : !extension->stopped) {
		add(extension, view);
	} else if (extension->view && dirty) {
		update(extension, view->window);
	}
}

struct wlr_box extension_last_geometry(const struct view *view)
{
	const struct extension *extension = find(view->surface);
	return extension ? extension->last_geometry : (struct wlr_box){0};
}

void extension_apply_now(struct extension *extension)
{
	struct view *view = extension->surface ? extension->surface->data : NULL;
	if (view && view->role->apply) {
		view->role->apply(view);
	}
}

void extension_set_pinned(struct extension *extension, bool pinned)
{
	extension->pinned = pinned;
	if (extension->view) {
		pass_on_pin(extension);
		server_settle(extension->server);
	}
}

void extension_set_parent(struct extension *extension, struct extension *parent)
{
	extension->displaced |= parent != extension->parent;
	extension->parent = parent;
	wl_list_remove(&extension->link);
	wl_list_init(&extension->link);
	if (parent) {
		wl_list_insert(&parent->children, &extension->link);
	}
}

static void reject_duplicate(struct extension *extension)
{
	struct window_request request = {.params = PARAMS_DEFAULT, .duplicate = true};
	struct client *client = connection_client_of(extension->resource);
	struct refusal refusal;
	admission_check(client, &request, &(struct admission){0}, &refusal);
	server_report_refusal(extension->server, client->package, &request.params, &refusal);
	reject(extension, &refusal);
}

void extension_set_surface(struct extension *extension, struct wlr_surface *surface)
{
	if (surface && surface == extension->surface) {
		return;
	}
	leave_surface(extension);
	struct extension *other = surface ? find(surface) : NULL;
	if (other && !extension_is_spent(other)) {
		reject_duplicate(extension);
		return;
	}
	if (other) {
		leave_surface(other);
	}
	if (surface) {
		extension->stopped = false;
		attach(extension, surface);
	}
}

static void handle_client_commit(void *owner, void *data)
{
	struct extension *extension = owner;
	struct wlr_surface *surface = extension->surface;
	struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(surface);
	bool wrong = xdg ? xdg->role == WLR_XDG_SURFACE_ROLE_POPUP
	                 : surface->role && strcmp(surface->role->name, "xdg_surface") != 0;
	if (wrong) {
		wlr_surface_reject_pending(surface, extension->resource, FANLIGHT_WINDOW_V1_ERROR_ROLE,
		                           "layout parameters need the xdg_toplevel role");
	}
}

void extension_init(struct extension *extension, struct server *server,
                    struct wl_resource *resource, struct wlr_surface *surface)
{
	*extension =
		(struct extension){server, resource, .lasting = !surface, .pending = PARAMS_DEFAULT};
	wl_list_init(&extension->children);
	wl_list_init(&extension->link);
	orphan_init(&extension->orphan);
	if (extension->lasting) {
		extension->pending.type = TYPE_ORDINARY;
		extension->pending.width = extension->pending.height = WRAP_CONTENT;
	}
	extension_set_surface(extension, surface);
	if (extension->surface) {
		HOOK(extension, &surface->events.client_commit, handle_client_commit);
	}
}

void extension_finish(struct extension *extension)
{
	leave_surface(extension);
	extension_set_parent(extension, NULL);
	struct extension *child, *next;
	wl_list_for_each_safe (child, next, &extension->children, link) {
		extension_set_parent(child, NULL);
	}
	if (extension->retry) {
		wl_event_source_remove(extension->retry);
	}
	orphan_finish(&extension->orphan);
	free(extension->token);
	free(extension->display);
}
