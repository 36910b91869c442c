/* Serves wlr-layer-shell, to holders of the system permission. */
#pragma once

#include "compositor/server/server.h"

bool layer_start(struct server *server);
