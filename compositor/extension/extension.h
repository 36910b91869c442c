/* Serves fanlight_window_v1: the layout parameters that a client attaches to a toplevel. */
#pragma once

#include "compositor/scene/view.h"

void extension_create(struct server *server, struct wlr_surface *surface, int version, uint32_t id);

/*
 * Applies the parameters of a toplevel that was just committed, as an add or an update. Returns
 * false if its surface has none. The caller settles.
 */
bool extension_commit(struct view *view);
