/* When Fanlight is the desktop, and only then, tells programs, services and logind about it. */
#pragma once

#include "compositor/server/server.h"

bool login_start(struct server *server);
