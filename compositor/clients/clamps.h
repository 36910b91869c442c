/* Clamps the numbers and regions in the requests that wlroots handles, before it combines them. */
#pragma once

#include "compositor/server/server.h"

bool clamps_start(struct server *server);
