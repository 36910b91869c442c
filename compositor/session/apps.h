/* Runs the config's [app] sections, follows a reload, and tells of each start and end. */
#pragma once

#include "compositor/server/server.h"

bool apps_start(struct server *server);
