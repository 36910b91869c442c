/*
 * The X11 windows of one process. To the policy each process is a client, so that it opens in front
 * and stops responding on its own. All of them are in one package, which can hold no permission.
 */
#pragma once

#include <wlr/xwayland.h>

#include "compositor/clients/connection.h"

enum x11_atom {
	ATOM_NET_WM_PING,
	ATOM_WM_PROTOCOLS,
	ATOM_WL_SURFACE_ID,
	ATOM_WL_SURFACE_SERIAL,
	ATOM_COUNT,
};

/* What the x11 files share. x11.c owns it. */
struct xwayland {
	struct server *server;
	struct wlr_xwayland *wlr;
	struct x11_watchdog *watchdog;
	xcb_atom_t atoms[ATOM_COUNT]; /* of the X server that runs now */
	struct wl_list programs;
	uint64_t focus; /* the id of the policy's focus, as X last heard of it */
	struct wl_listener client_destroy;
	struct hook hooks[4];
};

/* Lives as long as it has members. */
struct x11_program {
	struct guest guest;
	struct xwayland *xwayland;
	struct wl_list link; /* xwayland.programs */
	struct wl_list members;
};

/* One of a program's top-level X windows, mapped or not. */
struct x11_member {
	struct wlr_xwayland_surface *x;
	struct x11_program *program;
	struct wl_list link; /* program.members */
	struct wl_event_source *probe; /* while a ping is about to be sent */
};

/* Adds a zeroed member to the program of its window's process. False if that cannot be. */
bool x11_program_join(struct xwayland *xwayland, struct x11_member *member,
                      struct wlr_xwayland_surface *x);
void x11_program_leave(struct x11_member *member);

/* After input to a window: expects an answer from its program, if that takes pings. */
void x11_program_probe(struct x11_member *member);

/* A ping has come back from this window. */
void x11_program_answer(struct xwayland *xwayland, xcb_window_t id);
