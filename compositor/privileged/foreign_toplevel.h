/*
 * Serves wlr-foreign-toplevel-management to holders of `system`, and ext-foreign-toplevel-list to
 * those of `capture` too. wlroots' own helpers tell every client of every window.
 */
#pragma once

#include "compositor/server/server.h"

bool foreign_toplevel_start(struct server *server);

/* The task that a handle of either protocol stands for, or NULL once that is closed. */
struct view *foreign_toplevel_task(struct wl_resource *handle);
