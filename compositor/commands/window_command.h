/* The `window` command, which does to one window what its menu or a drag would. */
#pragma once

#include "compositor/server/server.h"

bool window_command_start(struct server *server);
