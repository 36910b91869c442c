#include "tests/conformance/waiver.h"

#include <string.h>
#include <wayland-server.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_layer_shell_v1.h>
#include <wlr/types/wlr_xdg_shell.h>

static void commit_first(struct wlr_surface *surface)
{
	const struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(surface);
	const struct wlr_layer_surface_v1 *layer = wlr_layer_surface_v1_try_from_wlr_surface(surface);
	if ((xdg && xdg->role_resource && !xdg->initialized) || (layer && !layer->initialized)) {
		const struct wl_surface_interface *requests = surface->resource->object.implementation;
		requests->commit(wl_resource_get_client(surface->resource), surface->resource);
	}
}

static void ack_first(struct wlr_surface *surface)
{
	struct wlr_xdg_surface *xdg = wlr_xdg_surface_try_from_wlr_surface(surface);
	struct wlr_layer_surface_v1 *layer = wlr_layer_surface_v1_try_from_wlr_surface(surface);
	if (layer) {
		layer->configured = true;
	} else if (xdg && xdg->initialized && !xdg->configured) {
		xdg->configured = true;
		if (xdg->role == WLR_XDG_SURFACE_ROLE_POPUP) {
			xdg->popup->pending.geometry = xdg->popup->scheduled.geometry;
		}
	}
}

/* A logger sees a request before wlroots does. */
static void handle_message(void *data, enum wl_protocol_logger_type type,
                           const struct wl_protocol_logger_message *message)
{
	if (strcmp(wl_resource_get_class(message->resource), "wl_surface") == 0 &&
	    strcmp(message->message->name, "attach") == 0 && message->arguments[0].o) {
		commit_first(wlr_surface_from_resource(message->resource));
		ack_first(wlr_surface_from_resource(message->resource));
	}
}

struct wl_protocol_logger *waiver_grant(struct wl_display *display)
{
	return wl_display_add_protocol_logger(display, handle_message, NULL);
}
