/* Starts programs as clients of this compositor. */
#pragma once

#include "compositor/server/server.h"
#include "compositor/session/child.h"

/*
 * As child_spawn(), in an environment that leads to this compositor and to no other. `options` may
 * add to it.
 */
struct child *launcher_spawn(struct server *server, const struct child_options *options);

/* The same for a shell command, in a session of its own. */
struct child *launcher_detach(struct server *server, const char *command,
                              struct child_options options);

/* Runs a shell command for the user, in a session of its own, and signals `launch`. */
void launcher_run(struct server *server, const char *command, uint64_t starting_window);

/* Runs the config's [autostart] commands. */
void launcher_autostart(struct server *server);
