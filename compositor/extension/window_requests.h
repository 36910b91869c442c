/* Serves the requests of fanlight_window_v1. */
#pragma once

#include <wlr/types/wlr_compositor.h>

#include "compositor/server/server.h"

/* `surface` is NULL for a lasting window. */
void window_requests_create(struct server *server, struct wl_resource *manager, uint32_t id,
                            struct wlr_surface *surface);
