/* Serves content-type, by which a client says that a surface shows a photo, a video or a game. */
#pragma once

#include "compositor/scene/view.h"

bool content_type_start(struct server *server);

/* "photo", "video" or "game", from the lowest of the view's surfaces that says one; or NULL. */
const char *content_type_name(struct view *view);
