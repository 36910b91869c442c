/*
 * Fades out the last picture of a window that has gone. A snapshot is a tree beside the views' that
 * holds the client's buffers. The policy knows nothing of it, so it takes no input.
 */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "compositor/server/server.h"

/* Starts before the views, so that it finds each of them as it was. Sets `server->snapshots`. */
bool snapshot_start(struct server *server);

/* Whether a node is the snapshot of a secure window. */
bool snapshot_is_secure(const struct server *server, const struct wlr_scene_node *node);
