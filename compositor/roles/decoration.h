/* Serves xdg-decoration, which settles whether a toplevel draws its own title bar. */
#pragma once

#include "compositor/server/server.h"

bool decoration_start(struct server *server);
