/* Serves fanlight_window_manager_v1 and fanlight_token_v1: packages, permissions and tokens. */
#pragma once

#include "compositor/server/server.h"

bool window_manager_start(struct server *server);
