/*
 * How round a window's corners are. No protocol says so, but toolkits leave a square of the
 * radius's size out of their opaque region at each round corner.
 */
#pragma once

#include "compositor/scene/shade.h"
#include "policy/state/window.h"

/* The frame of a window, with the corners that it and its caption draw. */
struct shade_shape outline_of(const struct window *window);
