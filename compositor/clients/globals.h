/* Which client sees which global, and the globals that wlroots serves without our help. */
#pragma once

#include "compositor/server/server.h"

bool globals_start(struct server *server);
