/* Sets each output up as the config says: when it appears, and when its section changes. */
#pragma once

#include "compositor/server/server.h"

bool output_settings_start(struct server *server);
