/* Takes an X11 display number, with its lock file and its sockets. */
#pragma once

#include "compositor/server/server.h"

/* Listens, but starts no process. Logs the cause and returns NULL on failure. */
struct wlr_xwayland *x11_socket_listen(struct server *server);
