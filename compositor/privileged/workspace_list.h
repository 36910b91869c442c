/*
 * ext-workspace-v1, for bars that hold `system`. All public displays are in one group, which has
 * every workspace. Those that are not in use are hidden.
 */
#pragma once

#include "compositor/server/server.h"

bool workspace_list_start(struct server *server);
