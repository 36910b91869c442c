/* Carries what clients have drawn over to a new renderer, since most would not draw it again. */
#pragma once

#include "compositor/server/server.h"

struct textures;

/* Begins to note each surface's last buffer. The server owns the result. NULL on failure. */
struct textures *textures_create(struct server *server);

/* Destroys `old`, which server.renderer has replaced. */
void textures_move(struct textures *textures, struct wlr_renderer *old);
