/* Serves tearing-control, by which a game asks that its frames not wait for the monitor. */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "compositor/server/server.h"

bool tearing_start(struct server *server);

/* Whether the frame is a client's own buffer, shown as it is, and that client has asked for it. */
bool tearing_is_wanted(struct server *server, struct wlr_scene_output *scene,
                       const struct wlr_buffer *frame);
