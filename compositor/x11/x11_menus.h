/*
 * Closes an X11 menu when the user goes elsewhere. A menu grabs X's pointer and waits for a click
 * outside it, but X hears of no click on a Wayland window. So we make one, on the blanket.
 */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_menus_start(struct xwayland *xwayland);
