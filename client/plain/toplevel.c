#include "client/plain/toplevel.h"

#include "xdg-shell-client-protocol.h"

static void handle_size(void *data, struct xdg_toplevel *xdg_toplevel, int32_t width,
                        int32_t height, struct wl_array *states)
{
	struct plain_toplevel *toplevel = data;
	toplevel->width = width;
	toplevel->height = height;
	toplevel->maximized = toplevel->fullscreen = false;
	const uint32_t *state;
	wl_array_for_each (state, states) {
		toplevel->fullscreen |= *state == XDG_TOPLEVEL_STATE_FULLSCREEN;
		toplevel->maximized |= *state == XDG_TOPLEVEL_STATE_MAXIMIZED || toplevel->fullscreen;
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
	/* The unmap has made this serial void, and to acknowledge it would be a protocol error. */
	if (toplevel->unmapping) {
		return;
	}
	xdg_surface_ack_configure(xdg_surface, serial);
	toplevel->listener->configure(toplevel->data, toplevel->width, toplevel->height);
}

static const struct xdg_surface_listener surface_listener = {.configure = handle_configure};

static void take_role(struct plain_toplevel *toplevel, const struct plain_globals *globals)
{
	toplevel->xdg_surface = xdg_wm_base_get_xdg_surface(globals->wm_base, toplevel->surface);
	xdg_surface_add_listener(toplevel->xdg_surface, &surface_listener, toplevel);
	toplevel->xdg_toplevel = xdg_surface_get_toplevel(toplevel->xdg_surface);
	xdg_toplevel_add_listener(toplevel->xdg_toplevel, &role_listener, toplevel);
}

void plain_toplevel_init(struct plain_toplevel *toplevel, const struct plain_globals *globals,
                         const char *title, const struct plain_toplevel_listener *listener,
                         void *data)
{
	*toplevel = (struct plain_toplevel){.listener = listener, .data = data};
	toplevel->surface = wl_compositor_create_surface(globals->compositor);
	take_role(toplevel, globals);
	xdg_toplevel_set_title(toplevel->xdg_toplevel, title);
}

static void take_buffer_away(struct plain_toplevel *toplevel)
{
	wl_surface_attach(toplevel->surface, NULL, 0, 0);
	wl_surface_commit(toplevel->surface);
}

static void keep_mode(struct plain_toplevel *toplevel)
{
	if (toplevel->fullscreen) {
		xdg_toplevel_set_fullscreen(toplevel->xdg_toplevel, NULL);
	} else if (toplevel->maximized) {
		xdg_toplevel_set_maximized(toplevel->xdg_toplevel);
	}
}

static void handle_unmapped(void *data, struct wl_callback *callback, uint32_t serial)
{
	struct plain_toplevel *toplevel = data;
	wl_callback_destroy(callback);
	toplevel->unmapping = NULL;
}

void plain_toplevel_unmap(struct plain_toplevel *toplevel, struct wl_display *display)
{
	static const struct wl_callback_listener listener = {.done = handle_unmapped};
	take_buffer_away(toplevel);
	toplevel->unmapping = wl_display_sync(display);
	wl_callback_add_listener(toplevel->unmapping, &listener, toplevel);
	keep_mode(toplevel);
}

void plain_toplevel_renew(struct plain_toplevel *toplevel, const struct plain_globals *globals)
{
	plain_toplevel_drop_role(toplevel);
	take_buffer_away(toplevel);
	take_role(toplevel, globals);
	keep_mode(toplevel);
}

void plain_toplevel_drop_role(struct plain_toplevel *toplevel)
{
	if (toplevel->unmapping) {
		wl_callback_destroy(toplevel->unmapping);
	}
	xdg_toplevel_destroy(toplevel->xdg_toplevel);
	xdg_surface_destroy(toplevel->xdg_surface);
	toplevel->unmapping = NULL;
	toplevel->xdg_toplevel = NULL;
	toplevel->xdg_surface = NULL;
}

void plain_toplevel_finish(struct plain_toplevel *toplevel)
{
	if (toplevel->surface) {
		plain_toplevel_drop_role(toplevel);
		wl_surface_destroy(toplevel->surface);
	}
	*toplevel = (struct plain_toplevel){0};
}
