/* Raises the server's `request` and `commit` signals, for every client and every surface. */
#pragma once

#include "compositor/server/server.h"

bool relay_start(struct server *server);
