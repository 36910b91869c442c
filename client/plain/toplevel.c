#include "client/plain/toplevel.h"

#include "xdg-shell-client-protocol.h"

static void handle_size(void *data, struct xdg_toplevel *xdg_toplevel, int32_t width,
                        int32_t height, struct wl_array *states)
{
	struct plain_toplevel *toplevel = data;
	toplevel->width = width;
	toplevel->height = height;
	toplevel->maximized = false;
	const uint32_t *state;
	wl_array_for_each (state, states) {
		toplevel->maximized |=
			*state == XDG_TOPLEVEL_STATE_MAXIMIZED || *state == XDG_TOPLEVEL_STATE_FULLSCREEN;
	}
}

static void handle_bounds(void *data, struct xdg_toplevel *xdg_toplevel, int32_t width,
                          int32_t height)
{
	struct plain_toplevel *toplevel = data;
	toplevel->max_width = width;
	toplevel->max_height = height;
}

static void handle_close(void *data, struct xdg_toplevel *xdg_toplevel)
{
	struct plain_toplevel *toplevel = data;
	toplevel->listener->close(toplevel->data);
}

static const struct xdg_toplevel_listener role_listener = {
	.configure = handle_size,
	.close = handle_close,
	.configure_bounds = handle_bounds,
};

static void handle_configure(void *data, struct xdg_surface *xdg_surface, uint32_t serial)
{
	struct plain_toplevel *toplevel = data;
	xdg_surface_ack_configure(xdg_surface, serial);
	toplevel->listener->configure(toplevel->data, toplevel->width, toplevel->height);
}

static const struct xdg_surface_listener surface_listener = {.configure = handle_configure};

void plain_toplevel_init(struct plain_toplevel *toplevel, const struct plain_globals *globals,
                         const char *title, const struct plain_toplevel_listener *listener,
                         void *data)
{
	*toplevel = (struct plain_toplevel){.listener = listener, .data = data};
	toplevel->surface = wl_compositor_create_surface(globals->compositor);
	toplevel->xdg_surface = xdg_wm_base_get_xdg_surface(globals->wm_base, toplevel->surface);
	xdg_surface_add_listener(toplevel->xdg_surface, &surface_listener, toplevel);
	toplevel->xdg_toplevel = xdg_surface_get_toplevel(toplevel->xdg_surface);
	xdg_toplevel_add_listener(toplevel->xdg_toplevel, &role_listener, toplevel);
	xdg_toplevel_set_title(toplevel->xdg_toplevel, title);
}

void plain_toplevel_finish(struct plain_toplevel *toplevel)
{
	if (toplevel->surface) {
		xdg_toplevel_destroy(toplevel->xdg_toplevel);
		xdg_surface_destroy(toplevel->xdg_surface);
		wl_surface_destroy(toplevel->surface);
	}
	*toplevel = (struct plain_toplevel){0};
}
