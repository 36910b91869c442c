/* The commands that look at the screen or at one window: `screenshot` and `wait still`. */
#pragma once

#include "compositor/server/server.h"

bool pictures_start(struct server *server);
