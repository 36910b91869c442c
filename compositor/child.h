/* Starts a process and reports its end on the event loop. */
#pragma once

#include <wayland-server-core.h>

struct child;

/* `status` is the exit code, or 128 plus the fatal signal. The child is freed when this returns. */
typedef void (*child_exit_handler)(void *data, int status);

/*
 * Runs `argv` from PATH, in our environment, with no signal blocked or ignored. Returns NULL and
 * sets errno if it cannot run. The loop owns the child: destroying it kills what still runs,
 * without calling `handler`. Only one loop in a process may have children.
 */
struct child *child_spawn(struct wl_event_loop *loop, char *const *argv, child_exit_handler handler,
                          void *data);

/* Sends SIGTERM, and SIGKILL if the child still runs after `grace_ms`. */
void child_terminate(struct child *child, int grace_ms);
