/*
 * Keeps the user's decisions across restarts: hands the grants file to the policy at the start, and
 * stores each later decision, whoever makes it. Under --harness it does neither.
 */
#pragma once

#include "compositor/packages/grants_file.h"
#include "compositor/server/server.h"

/* Sets `server->grants`. A damaged file is no failure. */
bool grants_start(struct server *server);

/*
 * Stores these fields of the package now, even if only another compositor has changed them. It is
 * for a caller that can report the outcome, and comes before server_settle(). Returns NULL, or why
 * they are not stored, which lasts until the next decision.
 */
const char *grants_store(struct server *server, const struct package *package, uint32_t fields);
