/* Clamps the sizes and positions in the requests that wlroots handles, before it adds them up. */
#pragma once

#include "compositor/server/server.h"

bool clamps_start(struct server *server);
