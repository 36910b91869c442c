/* Serves xdg-decoration and, for GTK, KDE's server-decoration: who draws a toplevel's title bar. */
#pragma once

#include "compositor/server/server.h"

bool decoration_start(struct server *server);
