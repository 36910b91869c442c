/* Joins pointers and touchscreens to the cursor, and keeps them set up as the config says. */
#pragma once

#include "compositor/server/server.h"

bool devices_start(struct server *server);
