/*
 * Makes a window of each mapped X11 window: an activity, a dialog in its parent's activity, or an
 * unmanaged window. x11_kind.h says which.
 */
#pragma once

#include "compositor/x11/x11_program.h"

bool x11_window_start(struct xwayland *xwayland);

/* What it makes lives as long as `x`. */
void x11_window_create(struct xwayland *xwayland, struct wlr_xwayland_surface *x);
