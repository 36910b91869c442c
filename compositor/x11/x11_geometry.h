/* The place and size of an X11 window: what its program asks for, and what X is told. */
#pragma once

#include "compositor/x11/x11_mapping.h"

/* Follows its commits and its moves. */
void x11_geometry_listen(struct x11_mapping *mapping);

/* Gives a window that has just been added the place that its program chose, if any, and settles. */
void x11_geometry_open(struct x11_mapping *mapping);

/* Tells X where the policy has a managed window, and what its frame adds. */
void x11_geometry_send(struct x11_mapping *mapping);

/* Answers a program that asks how large its frame will be. */
void x11_geometry_foretell(const struct x11_member *member);

/* A program waits for an answer, also when that is no. */
void x11_geometry_request(struct x11_member *member,
                          const struct wlr_xwayland_surface_configure_event *wish);
