/* The `rotation` commands. */
#pragma once

#include "compositor/server/server.h"

bool rotation_command_start(struct server *server);
