/*
 * Keeps the remembered places across restarts: hands the places file to the policy, and stores
 * what changes, from a thread that does the waiting for the disk. Under --harness it does neither.
 */
#pragma once

#include "compositor/server/server.h"

/* A damaged file is no failure. */
bool place_keeper_start(struct server *server);
