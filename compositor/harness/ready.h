/* Holds the harness back until the shell has settled, so that no window moves under a test. */
#pragma once

#include "compositor/server/server.h"

/*
 * Runs the display until Fanlight's own shell has bound and each of its bars has taken its room,
 * for ten seconds at most. Another shell promises neither, and is not waited for. Terminating the
 * display ends the wait too.
 */
void ready_await(struct server *server);
