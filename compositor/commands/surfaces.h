/* The `surfaces` command, which tells a test tool where each window, popup and subsurface lies. */
#pragma once

#include "compositor/server/server.h"

bool surfaces_start(struct server *server);
