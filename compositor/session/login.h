/* When Fanlight is the desktop, and only then, tells programs and the user's services about it. */
#pragma once

#include "compositor/server/server.h"

bool login_start(struct server *server);
