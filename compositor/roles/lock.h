/* ext-session-lock-v1: a locker's surfaces are the keyguard's windows. */
#pragma once

#include "compositor/server/server.h"

bool lock_start(struct server *server);
