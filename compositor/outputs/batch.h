/* Changes several outputs together: all of them, or none. */
#pragma once

#include <wlr/backend.h>

#include "compositor/server/server.h"

/* Whether the devices would take these states together. */
bool batch_test(struct server *server, const struct wlr_backend_output_state *states, size_t count);

/* If one fails, those before it are changed back. output_place() must follow a success. */
bool batch_commit(const struct wlr_backend_output_state *states, size_t count);
