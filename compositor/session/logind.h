/* Locks when logind asks and before the machine sleeps, and tells it of the lock and of idleness.
 */
#pragma once

#include "compositor/server/server.h"

/* Does nothing where there is no logind. False only if memory has run out. */
bool logind_start(struct server *server);
