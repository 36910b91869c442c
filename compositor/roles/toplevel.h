/* Serves xdg-shell's toplevels: each is a plain window, or the one that its extension asks for. */
#pragma once

#include "compositor/server/server.h"

bool toplevel_start(struct server *server);
