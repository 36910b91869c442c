/* Tells the kernel's out-of-memory killer how important each client's process is, if so set. */
#pragma once

#include "compositor/server/server.h"

bool oom_start(struct server *server);
