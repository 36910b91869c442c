/* Serves xdg-toplevel-drag: a window goes along with a drag of data, as a torn-off tab does. */
#pragma once

#include "compositor/server/server.h"

bool toplevel_drag_start(struct server *server);
