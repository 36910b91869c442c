/* A wl_surface with the xdg_toplevel role, which acknowledges its configure events. */
#pragma once

#include "client/plain/globals.h"

struct plain_toplevel_listener {
	/* Time to draw at this size. An axis of 0 is the client's choice. */
	void (*configure)(void *data, int32_t width, int32_t height);
	void (*close)(void *data);
};

struct plain_toplevel {
	struct wl_surface *surface;
	struct xdg_surface *xdg_surface;
	struct xdg_toplevel *xdg_toplevel;
	int32_t width, height; /* as last configured */
	int32_t max_width, max_height; /* the room on the display, or 0 if it is not known */
	bool maximized; /* or fullscreen */
	bool fullscreen;
	struct wl_callback *unmapping; /* set until the compositor has seen the last unmap */
	const struct plain_toplevel_listener *listener;
	void *data;
};

/* The caller makes the first commit, and keeps `toplevel` and `listener` where they are. */
void plain_toplevel_init(struct plain_toplevel *toplevel, const struct plain_globals *globals,
                         const char *title, const struct plain_toplevel_listener *listener,
                         void *data);

/*
 * Both take the picture off the screen. The toplevel forgets its title and all else but being
 * maximized, so the caller says that again and makes the first commit anew. The second also
 * replaces the role objects: not every compositor configures a toplevel again once it was unmapped.
 */
void plain_toplevel_unmap(struct plain_toplevel *toplevel, struct wl_display *display);
void plain_toplevel_renew(struct plain_toplevel *toplevel, const struct plain_globals *globals);

/* Ends the window and its events, but leaves the surface to the caller. */
void plain_toplevel_drop_role(struct plain_toplevel *toplevel);

/* Does nothing to a zeroed toplevel. */
void plain_toplevel_finish(struct plain_toplevel *toplevel);
