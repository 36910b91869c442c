/* Draws a view's popups above the windows that the policy lets its menus cover. */
#pragma once

#include "compositor/scene/view.h"

/* The view has a new popup. This holds until it has none left. */
void lift_popups(struct view *view);
