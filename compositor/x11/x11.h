/*
 * Runs Xwayland from when an X11 program connects until ten seconds after the last has gone. Having
 * no Xwayland, at build time or at run time, is no failure.
 */
#pragma once

#include "compositor/server/server.h"

/* Sets `server->x11`. */
bool x11_start(struct server *server);
