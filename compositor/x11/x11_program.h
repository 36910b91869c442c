/*
 * The X11 windows of one process. To the policy each process is a client, so that it opens in front
 * and stops responding on its own. All of them are in one package, which can hold no permission.
 */
#pragma once

#include "compositor/clients/connection.h"
#include "compositor/x11/x11_wire.h"

/* Lives as long as it has members. */
struct x11_program {
	struct guest guest;
	struct xwayland *xwayland;
	struct wl_list link; /* xwayland.programs */
	struct wl_list members;
	bool has_opened_task;
};

/* One of a program's top-level X windows, mapped or not. */
struct x11_member {
	struct wlr_xwayland_surface *x;
	struct x11_program *program;
	struct wl_list link; /* program.members */
	struct x11_mapping *mapping; /* NULL while it has no surface */
	bool placed; /* its position in X is from the policy, and not its program's wish */
	bool took_keys_early; /* it took X's focus before it had its surface */
	bool above; /* its program wants it above the others */
	struct wl_event_source *probe; /* while a ping is about to be sent */
};

/* Adds a zeroed member to the program of its window's process. False if that cannot be. */
bool x11_program_join(struct xwayland *xwayland, struct x11_member *member,
                      struct wlr_xwayland_surface *x);
void x11_program_leave(struct x11_member *member);

/* NULL unless the window is a member of some program. */
struct x11_member *x11_program_find(struct xwayland *xwayland, xcb_window_t id);

/* After input to a window: expects an answer from its program, if that takes pings. */
void x11_program_probe(struct x11_member *member);

/* A ping has come back from this window. */
void x11_program_answer(struct xwayland *xwayland, xcb_window_t id);

/* Whether the window lists this in its WM_PROTOCOLS. */
bool x11_program_speaks(const struct x11_member *member, enum x11_atom protocol);
