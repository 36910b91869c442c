/* Serves wlr-data-control to holders of `clipboard`: both selections, without the focus. */
#pragma once

#include "compositor/server/server.h"

bool data_control_start(struct server *server);
