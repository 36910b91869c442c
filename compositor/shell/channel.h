/* Serves fanlight-shell-v1 to the shell. */
#pragma once

#include "compositor/server/server.h"

bool channel_start(struct server *server);
