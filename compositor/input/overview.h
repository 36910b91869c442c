/* Opens and closes the overview for a key or a gesture. Both settle. */
#pragma once

#include "compositor/server/server.h"

/* On the display where the user is working. Returns whether it is open now. */
bool overview_open(struct server *server);

/* Returns whether it was open. */
bool overview_close(struct server *server);
