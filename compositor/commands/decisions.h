/* The control socket's commands that decide about a package: grant, revoke, forget and suspend. */
#pragma once

#include "compositor/server/server.h"

bool decisions_start(struct server *server);
