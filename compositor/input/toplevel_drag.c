#include "compositor/input/toplevel_drag.h"

#include <stdlib.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/scene/view.h"
#include "compositor/seat/seat.h"
#include "policy/routing/touch.h"
#include "xdg-toplevel-drag-v1-protocol.h"

/* An xdg_toplevel_drag_v1. */
struct toplevel_drag {
	struct server *server;
	struct wlr_data_source *source; /* NULL once it has gone */
	struct wl_listener source_destroy;

	struct wlr_drag *wlr; /* NULL unless it is under way */
	struct hook hooks[2]; /* while it is */

	struct cargo {
		struct wlr_surface *surface; /* a toplevel's; NULL unless one is attached */
		int x, y; /* where it is held, in its geometry */
		struct hook hooks[2];
	} cargo;
};

struct toplevel_drags {
	struct hook hooks[1];
};

static bool is_by_finger(const struct toplevel_drag *drag)
{
	return drag->wlr->grab_type == WLR_DRAG_GRAB_KEYBOARD_TOUCH;
}

static int contact_of(const struct toplevel_drag *drag)
{
	return is_by_finger(drag) ? drag->wlr->touch_id : TOUCH_POINTER;
}

/* A new window can be carried only once it shows, so this is tried after every change. */
static void pick_up(void *owner, void *data)
{
	const struct toplevel_drag *drag = owner;
	const struct cargo *cargo = &drag->cargo;
	const struct view *view = cargo->surface ? cargo->surface->data : NULL;
	if (drag->wlr && view && view->window &&
	    touch_carry(view->window, contact_of(drag), cargo->x, cargo->y + view->strip)) {
		server_settle(drag->server);
	}
}

static void detach(void *owner, void *data)
{
	struct cargo *cargo = owner;
	UNHOOK(cargo);
	cargo->surface = NULL;
}

/*
 * To let go where nothing takes the data is how a window is torn off. wlroots only cancels then,
 * at which the client would put everything back.
 */
static void end(struct toplevel_drag *drag, bool let_go)
{
	if (!let_go) {
		touch_put_down(drag->server->policy, contact_of(drag));
	} else if (!drag->wlr->dropped) {
		wlr_data_source_dnd_drop(drag->source);
	}
	UNHOOK(drag);
	drag->wlr = NULL;
	detach(&drag->cargo, NULL);
}

static bool is_let_go(const struct toplevel_drag *drag)
{
	return is_by_finger(drag) || drag->wlr->seat->pointer_state.button_count == 0;
}

static void handle_drag_destroy(void *owner, void *data)
{
	end(owner, is_let_go(owner));
}

/* This runs before the drag's own listener, and before the client hears that it is cancelled. */
static void handle_source_destroy(struct wl_listener *listener, void *data)
{
	struct toplevel_drag *drag = wl_container_of(listener, drag, source_destroy);
	if (drag->wlr) {
		/* Either the client has given up or, in wlroots 0.20, the finger is being lifted. */
		if (is_by_finger(drag)) {
			touch_put_down(drag->server->policy, contact_of(drag));
		}
		end(drag, is_let_go(drag));
	}
	wl_list_remove(&listener->link);
	drag->source = NULL;
}

static struct toplevel_drag *find(struct wlr_data_source *source)
{
	struct wl_listener *listener =
		source ? wl_signal_get(&source->events.destroy, handle_source_destroy) : NULL;
	struct toplevel_drag *drag = listener ? wl_container_of(listener, drag, source_destroy) : NULL;
	return drag;
}

static void handle_start_drag(void *owner, void *data)
{
	struct wlr_drag *wlr = data;
	struct toplevel_drag *drag = find(wlr->source);
	if (drag && !drag->wlr) {
		drag->wlr = wlr;
		HOOK(drag, &wlr->events.destroy, handle_drag_destroy);
		HOOK(drag, &drag->server->events.settled, pick_up);
		pick_up(drag, NULL);
	}
}

static void attach(struct wl_client *client, struct wl_resource *resource,
                   struct wl_resource *toplevel, int32_t x, int32_t y)
{
	struct toplevel_drag *drag = wl_resource_get_user_data(resource);
	struct cargo *cargo = &drag->cargo;
	struct wlr_xdg_toplevel *xdg = wlr_xdg_toplevel_from_resource(toplevel);
	struct wlr_surface *surface = xdg ? xdg->base->surface : NULL;
	if (cargo->surface && cargo->surface != surface) {
		wl_resource_post_error(resource, XDG_TOPLEVEL_DRAG_V1_ERROR_TOPLEVEL_ATTACHED,
		                       "another toplevel is attached; unmap that one first");
	} else if (surface && !cargo->surface) {
		cargo->surface = surface;
		cargo->x = clamp(x, 0, LIMIT_COORDINATE);
		cargo->y = clamp(y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
		HOOK(cargo, &surface->events.unmap, detach);
		HOOK(cargo, &xdg->events.destroy, detach);
		pick_up(drag, NULL);
	}
}

static void request_destroy(struct wl_client *client, struct wl_resource *resource)
{
	const struct toplevel_drag *drag = wl_resource_get_user_data(resource);
	if (drag->wlr) {
		wl_resource_post_error(resource, XDG_TOPLEVEL_DRAG_V1_ERROR_ONGOING_DRAG,
		                       "the drag has yet to be dropped or cancelled");
	} else {
		wl_resource_destroy(resource);
	}
}

static void destroy_drag(struct wl_resource *resource)
{
	struct toplevel_drag *drag = wl_resource_get_user_data(resource);
	if (drag->wlr) {
		end(drag, false);
	}
	if (drag->source) {
		wl_list_remove(&drag->source_destroy.link);
	}
	detach(&drag->cargo, NULL);
	free(drag);
}

static const struct resource_class drag_class = {
	.interface = &xdg_toplevel_drag_v1_interface,
	.implementation = &(const struct xdg_toplevel_drag_v1_interface){request_destroy, attach},
	.data_size = sizeof(struct toplevel_drag),
	.destroy = destroy_drag,
};

static void get_drag(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                     struct wl_resource *source_resource)
{
	/* wlroots has no call for this. The user data begins with the source, or is NULL if that ended.
	 */
	struct wlr_data_source *source = wl_resource_get_user_data(source_resource);
	if (find(source)) {
		wl_resource_post_error(manager, XDG_TOPLEVEL_DRAG_MANAGER_V1_ERROR_INVALID_SOURCE,
		                       "the source has an xdg_toplevel_drag_v1 already");
		return;
	}
	struct wl_resource *resource = resource_create(&drag_class, client, 1, id);
	struct toplevel_drag *drag = resource ? wl_resource_get_user_data(resource) : NULL;
	if (!drag) {
		return;
	}
	drag->server = wl_resource_get_user_data(manager);
	drag->source = source;
	if (source) {
		drag->source_destroy.notify = handle_source_destroy;
		wl_signal_add(&source->events.destroy, &drag->source_destroy);
	}
}

static const struct resource_class manager_class = {
	.interface = &xdg_toplevel_drag_manager_v1_interface,
	.implementation =
		&(const struct xdg_toplevel_drag_manager_v1_interface){resource_handle_destroy, get_drag},
};

bool toplevel_drag_start(struct server *server)
{
	struct toplevel_drags *drags = SERVER_ADD_PART(server, struct toplevel_drags, NULL);
	if (!drags) {
		return false;
	}
	HOOK(drags, &server->seat->wlr->events.start_drag, handle_start_drag);
	return resource_offer(server->display, &manager_class, 1, server);
}
