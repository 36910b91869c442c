/* Serves wlr-output-management. Anyone may look; a change needs the system permission. */
#pragma once

#include "compositor/server/server.h"

bool output_management_start(struct server *server);
