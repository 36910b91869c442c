/*
 * Drags from X11 to Wayland; wlroots has only the other way. The X11 program keeps the pointer and
 * drags onto the blanket, and we repeat that to the Wayland window that is really there.
 */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_drag_start(struct xwayland *xwayland);
