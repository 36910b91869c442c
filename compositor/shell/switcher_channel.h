/* fanlight-shell-switcher-v1: tells the shell of the policy's switcher, and places the previews. */
#pragma once

#include "compositor/server/server.h"

bool switcher_channel_start(struct server *server);
