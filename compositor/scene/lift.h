/* Draws a view's popups above the windows that the policy lets its menus cover. */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "compositor/scene/view.h"

/* The view has a new popup. This holds until it has none left. */
void lift_popups(struct view *view);

bool lift_holds(const struct view *view);

/* Whether a node among the windows holds a view's popups. Its `data` is that view too. */
bool lift_is_node(const struct wlr_scene_node *node);
