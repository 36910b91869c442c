/* The control commands that show the state of things and change grants. */
#pragma once

#include "compositor/server/server.h"

bool commands_start(struct server *server);
