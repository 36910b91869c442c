/* Replaces a renderer that a reset of the GPU has made useless, and all that was made with it. */
#pragma once

#include "compositor/server/server.h"

bool gpu_reset_start(struct server *server);
