/* Serves fanlight-toast-v1. */
#pragma once

#include "compositor/server/server.h"

bool toast_manager_start(struct server *server);
