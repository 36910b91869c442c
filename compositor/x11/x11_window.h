/*
 * Makes a window of each mapped X11 window: an activity, a dialog in its parent's activity or, if
 * it is override-redirect, an unmanaged window in its program's.
 */
#pragma once

#include "compositor/x11/x11_program.h"

/* What it makes lives as long as `x`. */
void x11_window_create(struct xwayland *xwayland, struct wlr_xwayland_surface *x);
