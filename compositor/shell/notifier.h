/* Serves fanlight-shell-notifications-v1. */
#pragma once

#include "compositor/server/server.h"

bool notifier_start(struct server *server);
