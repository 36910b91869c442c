/* Serves wlr-gamma-control, for night lights, to holders of the system permission. */
#pragma once

#include "compositor/server/server.h"

bool gamma_start(struct server *server);
