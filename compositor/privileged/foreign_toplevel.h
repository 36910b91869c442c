/*
 * Serves wlr-foreign-toplevel-management and ext-foreign-toplevel-list to holders of `system`.
 * wlroots' own helpers tell every client of every window, so they cannot wait for a grant.
 */
#pragma once

#include "compositor/server/server.h"

bool foreign_toplevel_start(struct server *server);

/* The task that a handle of either protocol stands for, or NULL once that is closed. */
struct view *foreign_toplevel_task(struct wl_resource *handle);
