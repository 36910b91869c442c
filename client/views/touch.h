/* Which view gets a touch, and when that is a click. Coordinates are the window's. */
#pragma once

#include "client/views/view.h"

void touch_dispatch(struct tree *tree, const struct fanlight_touch *touch);

/* The pointer is at a point or, with NAN, has left. */
void touch_hover(struct tree *tree, double x, double y);

void touch_scroll(struct tree *tree, double x, double y, int steps);
