/*
 * Tells the policy what shows that the user wants a program in front: an xdg-activation token, or
 * the way that its process was started. The same ties a program to its starting window.
 */
#pragma once

#include "compositor/server/server.h"

/* Sets `server->activator`. */
bool activator_start(struct server *server);

/* A token for a program that the user is starting, or NULL. Copy it at once. */
const char *activator_mint(struct activator *activator);
