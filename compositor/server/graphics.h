/* Opens the back end, which is not started yet, and makes the renderer and an empty scene. */
#pragma once

#include "compositor/server/server.h"

bool graphics_start(struct server *server);

/* Gives the server a new renderer and allocator, or else leaves it. The old ones are the caller's.
 */
bool graphics_make_renderer(struct server *server);

/* False while the user is on another console, when the screens are not ours. */
bool graphics_has_console(const struct server *server);

bool graphics_draws_in_software(const struct server *server);
