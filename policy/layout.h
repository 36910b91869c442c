/* Where a window's frame is. */
#pragma once

#include "policy/model.h"

/* The part of its display that a window's frame is fitted to. */
struct rect layout_area(const struct window *window);

/* Works out the frame, and then those of the windows that are placed against it. */
void layout_update(struct window *window);
