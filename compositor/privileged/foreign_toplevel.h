/* Serves wlr-foreign-toplevel-management to holders of `system`: the tasks, for a task bar. */
#pragma once

#include "compositor/server/server.h"

bool foreign_toplevel_start(struct server *server);
