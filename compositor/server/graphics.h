/* Opens the back end, which is not started yet, and makes the renderer and an empty scene. */
#pragma once

#include "compositor/server/server.h"

bool graphics_start(struct server *server);
