/* What X11 programs read of the desktop: who manages it, which hints work, and the free area. */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_desktop_start(struct xwayland *xwayland);
