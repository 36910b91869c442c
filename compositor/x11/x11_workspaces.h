/* Tells X11 programs of the workspaces. They cannot switch them, nor move a window to one. */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_workspaces_start(struct xwayland *xwayland);
