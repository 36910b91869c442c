#include "compositor/x11/x11_screen.h"

#include <wlr/types/wlr_xdg_output_v1.h>

#include "compositor/outputs/output.h"
#include "compositor/x11/x11_mapping.h"
#include "policy/model/stack.h"
#include "xdg-output-unstable-v1-protocol.h"

/* From this version on, wl_output's own event ends a series. */
#define NO_DONE_VERSION 3

struct x11_screen {
	struct server *server;
	bool enlarged; /* some monitor is */
	struct hook hooks[1];
};

struct rect x11_screen_extent(struct policy *policy, const struct display *display)
{
	struct rect extent = display->bounds;
	if (!policy->single) {
		return extent;
	}
	stack_each_from_top (window, policy) {
		if (window->fit.width && window->display == display && !window->unmanaged &&
		    x11_mapping_surface_of(window)) {
			extent.width =
				clamp(window->frame.x + window->fit.width - extent.x, extent.width, INT16_MAX);
			extent.height =
				clamp(window->frame.y + window->fit.height - extent.y, extent.height, INT16_MAX);
		}
	}
	return extent;
}

static void tell(struct server *server, struct wlr_xdg_output_v1 *monitor, struct rect extent)
{
	struct wl_resource *resource;
	wl_resource_for_each (resource, &monitor->resources) {
		if (wl_resource_get_client(resource) != server->x11.client) {
			continue;
		}
		zxdg_output_v1_send_logical_size(resource, extent.width, extent.height);
		if (wl_resource_get_version(resource) < NO_DONE_VERSION) {
			zxdg_output_v1_send_done(resource);
		}
		wlr_output_schedule_done(monitor->layout_output->output);
	}
}

static void handle_settled(void *owner, void *data)
{
	struct x11_screen *screen = owner;
	struct server *server = screen->server;
	if (!(server->policy->single && server->x11.client) && !screen->enlarged) {
		return;
	}
	screen->enlarged = false;
	struct wlr_xdg_output_v1 *monitor;
	wl_list_for_each (monitor, &server->xdg_outputs->outputs, link) {
		struct output *output = monitor->layout_output->output->data;
		if (!output || !output->display) {
			continue;
		}
		struct rect bounds = output->display->bounds;
		struct rect extent = x11_screen_extent(server->policy, output->display);
		/* wlroots tells everyone of new bounds itself. */
		struct rect known = rect_equal(bounds, output->x11.bounds) ? output->x11.extent : bounds;
		if (!rect_equal(extent, known)) {
			tell(server, monitor, extent);
		}
		output->x11.bounds = bounds;
		output->x11.extent = extent;
		screen->enlarged |= !rect_equal(extent, bounds);
	}
}

bool x11_screen_start(struct xwayland *xwayland)
{
	struct x11_screen *screen = SERVER_ADD_PART(xwayland->server, struct x11_screen, NULL);
	if (screen) {
		screen->server = xwayland->server;
		HOOK(screen, &xwayland->server->events.settled, handle_settled);
	}
	return screen;
}
