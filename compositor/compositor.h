/* The compositor as a library: a server with all its parts. Run it with wl_display_run(). */
#pragma once

#include "compositor/server/server.h"

/* Returns a server that is listening, or logs the cause and returns NULL. */
struct server *compositor_create(const struct server_options *options);

void compositor_destroy(struct server *server);
