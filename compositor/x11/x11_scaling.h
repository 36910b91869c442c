/* Xwayland draws at scale 1. Where the display's scale is whole, its pixels are kept crisp. */
#pragma once

#include "compositor/x11/x11_wire.h"

bool x11_scaling_start(struct xwayland *xwayland);
