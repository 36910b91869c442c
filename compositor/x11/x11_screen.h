/*
 * X keeps its pointer within its monitors, and a window that is scaled down is larger than its own.
 * So Xwayland alone is told that such a monitor is large enough.
 */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_screen_start(struct xwayland *xwayland);

/* The bounds of a display, as X has them. */
struct rect x11_screen_extent(struct policy *policy, const struct display *display);
