/* Takes a laptop's panel out of use while its lid is closed and another display can stand in. */
#pragma once

#include "compositor/server/server.h"

bool lid_start(struct server *server);
