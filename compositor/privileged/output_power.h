/* wlr-output-power-management: turning displays off and on, for holders of `system`. */
#pragma once

#include "compositor/server/server.h"

bool output_power_start(struct server *server);
