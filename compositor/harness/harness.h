/* The control commands by which a test moves the clock and plugs displays in and out. */
#pragma once

#include "compositor/server/server.h"

bool harness_start(struct server *server);
