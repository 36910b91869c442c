/* Whether the user is there: input, the clients that ask to be told, and those that inhibit. */
#pragma once

#include "compositor/server/server.h"

/* Sets `server->idle`. */
bool idle_start(struct server *server);

/*
 * Call it for each press, key and movement, but for no release: that of the key which turned the
 * screen off would turn it on again. True if it must do nothing else: it has woken the displays,
 * or the power key has turned them off.
 */
bool idle_note_input(struct server *server);

/*
 * Counts toward the idle lock how long the machine has slept since the last call. After the first
 * call, input does so too.
 */
void idle_count_sleep(struct server *server);
