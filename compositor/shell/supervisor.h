/* Starts the shell over a private connection, and again whenever it dies. */
#pragma once

#include "compositor/server/server.h"

/* Does nothing under --no-shell. */
bool supervisor_start(struct server *server);
