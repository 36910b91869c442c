#include "compositor/roles/popup.h"

#include <stdlib.h>
#include <wlr/types/wlr_layer_shell_v1.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/scene/lift.h"
#include "compositor/seat/seat.h"
#include "policy/frames/menu.h"
#include "policy/showing/keyguard.h"

struct popups {
	struct server *server;
	struct hook hooks[2];
};

/* Lives as long as its wlr_xdg_popup, whose xdg_surface has it as `data`. */
struct popup {
	struct wlr_xdg_popup *xdg;
	struct view *view; /* NULL until the first commit */
	struct wlr_scene_tree *tree;
	struct hook hooks[7];
};

static bool can_have_popups(const struct view *view)
{
	return view && view->window && menu_is_allowed(view->window);
}

/* Such a popup waits unseen with its parent: wvkbd takes no touch until its own is configured. */
static bool awaits_permission(const struct popup *popup, const struct view *view)
{
	return view && !view->window && !popup->xdg->seat &&
	       wlr_layer_surface_v1_try_from_wlr_surface(view->surface);
}

static void keep_on_display(struct popup *popup)
{
	if (!popup->view->window) {
		wlr_xdg_surface_schedule_configure(popup->xdg->base);
		return;
	}
	const struct view *view = popup->view;
	const struct wlr_box *anchor = &popup->xdg->scheduled.rules.anchor_rect;
	int surface_x = 0, surface_y = 0;
	wlr_xdg_popup_get_toplevel_coords(popup->xdg, anchor->x + anchor->width / 2,
	                                  anchor->y + anchor->height / 2, &surface_x, &surface_y);
	const struct wlr_scene_node *tree = &view->tree->node, *content = &view->content->node;
	struct rect area = menu_area(view->window, tree->x + (content->x + surface_x) * view->stretch_x,
	                             tree->y + (content->y + surface_y) * view->stretch_y);
	struct wlr_box box = view_surface_box(view, area);
	/* Qt 5 allows its menus no adjustment, and yet does not know where the display ends. */
	struct wlr_xdg_positioner_rules *rules = &popup->xdg->scheduled.rules;
	if (popup->xdg->seat && !rules->constraint_adjustment) {
		rules->constraint_adjustment = XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_X |
		                               XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_Y;
	}
	wlr_xdg_popup_unconstrain_from_box(popup->xdg, &box);
}

static void handle_reposition(void *owner, void *data)
{
	struct popup *popup = owner;
	if (popup->view && popup->xdg->base->initialized) {
		keep_on_display(popup);
	}
}

static void handle_view_changed(void *owner, void *data)
{
	struct popup *popup = owner;
	const struct server_change *change = data;
	if ((change->what & CHANGE_REMOVED) || !can_have_popups(popup->view) ||
	    ((change->what & CHANGE_VISIBILITY) && !window_visible(change->window))) {
		wlr_xdg_popup_destroy(popup->xdg);
	} else if ((change->what & CHANGE_FRAME) && popup->xdg->scheduled.rules.reactive) {
		handle_reposition(popup, NULL);
	}
}

static void handle_tree_destroy(void *owner, void *data)
{
	struct popup *popup = owner;
	popup->tree = NULL;
	wlr_xdg_popup_destroy(popup->xdg);
}

static void handle_mapping(void *owner, void *data)
{
	struct popup *popup = owner;
	wl_signal_emit_mutable(&popup->view->server->events.popup, NULL);
}

/* The parent is final only now: a layer surface adopts its popups after they are made. */
static bool attach(struct popup *popup)
{
	struct wlr_xdg_popup *xdg_parent = wlr_xdg_popup_try_from_wlr_surface(popup->xdg->parent);
	const struct popup *parent = xdg_parent ? xdg_parent->base->data : NULL;
	struct view *view = parent ? parent->view : popup->xdg->parent->data;
	if (!can_have_popups(view) && !awaits_permission(popup, view)) {
		return false;
	}
	popup->tree =
		wlr_scene_xdg_surface_create(parent ? parent->tree : view->popups, popup->xdg->base);
	if (!popup->tree) {
		return false;
	}
	popup->view = view;
	lift_popups(view);
	HOOK(popup, &view->events.changed, handle_view_changed);
	HOOK(popup, &popup->tree->node.events.destroy, handle_tree_destroy);
	HOOK(popup, &popup->xdg->base->surface->events.map, handle_mapping);
	HOOK(popup, &popup->xdg->base->surface->events.unmap, handle_mapping);
	return true;
}

static void handle_commit(void *owner, void *data)
{
	struct popup *popup = owner;
	if (!popup->xdg->base->initial_commit) {
		return;
	}
	if (popup->view || attach(popup)) {
		keep_on_display(popup);
	} else {
		wlr_xdg_popup_destroy(popup->xdg);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct popup *popup = owner;
	UNHOOK(popup);
	popup->xdg->base->data = NULL;
	if (popup->tree) {
		wlr_scene_node_destroy(&popup->tree->node);
	}
	free(popup);
}

/* wlroots walks a chain of popups by recursion, and does not look for loops. */
static bool is_too_deep(const struct wlr_xdg_popup *xdg)
{
	for (int depth = 0; xdg && xdg->parent; depth++) {
		if (depth == LIMIT_NESTING) {
			return true;
		}
		xdg = wlr_xdg_popup_try_from_wlr_surface(xdg->parent);
	}
	return false;
}

static void handle_new_popup(void *owner, void *data)
{
	struct wlr_xdg_popup *xdg = data;
	if (is_too_deep(xdg)) {
		wl_resource_post_error(xdg->base->client->resource, XDG_WM_BASE_ERROR_INVALID_POPUP_PARENT,
		                       "popups are nested in a loop, or more than %d deep", LIMIT_NESTING);
		return;
	}
	struct popup *popup = calloc(1, sizeof(*popup));
	if (!popup) {
		wl_resource_post_no_memory(xdg->resource);
		return;
	}
	popup->xdg = xdg;
	xdg->base->data = popup;
	HOOK(popup, &xdg->base->surface->events.commit, handle_commit);
	HOOK(popup, &xdg->events.reposition, handle_reposition);
	HOOK(popup, &xdg->events.destroy, handle_destroy);
}

struct wlr_surface *popup_keyboard_surface(const struct view *view)
{
	const struct wlr_xdg_popup_grab *grab;
	wl_list_for_each (grab, &view->server->xdg_shell->popup_grabs, link) {
		const struct wlr_xdg_popup *xdg;
		wl_list_for_each (xdg, &grab->popups, grab_link) {
			const struct popup *popup = xdg->base->data;
			if (grab->seat->keyboard_state.grab == &grab->keyboard_grab && popup &&
			    popup->view == view && xdg->base->surface->mapped) {
				return xdg->base->surface;
			}
		}
	}
	return view->surface;
}

static struct wlr_xdg_surface *xdg_surface_of(const struct view *view)
{
	return view && view->surface ? wlr_xdg_surface_try_from_wlr_surface(view->surface) : NULL;
}

/* Firefox would go on sending input to a menu that has gone, until it loses the keyboard. */
static void refocus(const struct view *view)
{
	struct seat *seat = view->server->seat;
	if (seat->wlr->keyboard_state.focused_surface == view->surface) {
		seat_focus(seat, NULL, NULL, 0);
		seat_focus(seat, view->surface, NULL, 0);
	}
}

void popup_note_press(struct server *server, const struct window *pressed)
{
	const struct view *view =
		menu_closed_by_press(server->policy, pressed) ? server->policy->focus->data : NULL;
	struct wlr_xdg_surface *parent = xdg_surface_of(view);
	if (!parent) {
		return;
	}
	bool dismissed = false;
	struct wlr_xdg_popup *xdg, *next;
	wl_list_for_each_safe (xdg, next, &parent->popups, link) {
		if (!xdg->seat) {
			wlr_xdg_popup_destroy(xdg);
			dismissed = true;
		}
	}
	if (dismissed) {
		refocus(view);
	}
}

/* The newest that is shown, or NULL. `parent` may be NULL too. */
static struct wlr_xdg_popup *popup_of(const struct wlr_xdg_surface *parent)
{
	struct wlr_xdg_popup *xdg;
	if (parent) {
		wl_list_for_each (xdg, &parent->popups, link) {
			if (xdg->base->surface->mapped) {
				return xdg;
			}
		}
	}
	return NULL;
}

static bool has_popup(const struct window *window)
{
	return popup_of(xdg_surface_of(window->data));
}

void popup_dismiss_innermost(const struct view *view)
{
	struct wlr_xdg_popup *xdg = popup_of(xdg_surface_of(view));
	while (popup_of(xdg->base)) {
		xdg = popup_of(xdg->base);
	}
	bool grabs = xdg->seat;
	wlr_xdg_popup_destroy(xdg);
	if (!grabs) {
		refocus(view);
	}
}

static bool is_above_keyguard(const struct wlr_xdg_popup_grab *grab)
{
	const struct wlr_xdg_popup *latest = wl_container_of(grab->popups.next, latest, grab_link);
	const struct view *view = view_find_owner(latest->parent);
	return view && view->window && window_visible(view->window);
}

/* wlroots gives any popup the grab that it asks for, of which the touch grab is the last part. */
static void handle_grab(void *owner, void *touch_grab)
{
	struct server *server = ((struct popups *)owner)->server;
	struct wlr_xdg_popup_grab *grab;
	wl_list_for_each (grab, &server->xdg_shell->popup_grabs, link) {
		if (&grab->touch_grab == touch_grab && keyguard_is_up(server->policy) &&
		    !is_above_keyguard(grab)) {
			seat_end_grabs(server->seat);
		}
	}
}

bool popup_start(struct server *server)
{
	struct popups *popups = SERVER_ADD_PART(server, struct popups, NULL);
	if (popups) {
		popups->server = server;
		server->policy->host.has_popup = has_popup;
		HOOK(popups, &server->xdg_shell->events.new_popup, handle_new_popup);
		HOOK(popups, &server->seat->wlr->events.touch_grab_begin, handle_grab);
	}
	return popups;
}
