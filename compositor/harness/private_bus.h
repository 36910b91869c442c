/*
 * Keeps a harness off the login's session bus, where a test would take the user's notifications and
 * a single-instance app would open its window in another session.
 */
#pragma once

#include "compositor/server/server.h"

/* If our environment leads to that bus, it starts another and changes the environment. */
bool private_bus_start(struct server *server);
