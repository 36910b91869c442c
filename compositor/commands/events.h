/* The control socket's `events` command: tells subscribers what happens. */
#pragma once

#include "compositor/server/server.h"

bool events_start(struct server *server);
