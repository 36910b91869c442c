/* Locks when the user asks or has gone idle, and signals `keyguard` whenever that changes. */
#pragma once

#include "compositor/server/server.h"

bool lock_screen_start(struct server *server);

/*
 * Runs the config's lock command unless a locker holds the session, or with no command draws the
 * curtain. Returns why it cannot, or NULL.
 */
const char *lock_screen_engage(struct server *server);
