/* Starts a process and reports its end on the event loop. */
#pragma once

#include <sys/types.h>
#include <wayland-server-core.h>

/* The number under which a child gets `child_options.fd`. */
#define CHILD_FD 3

struct child;

/* `status` is the exit code, or 128 plus the fatal signal. The child is freed when this returns. */
typedef void (*child_exit_handler)(void *data, int status);

struct child_options {
	char *const *argv; /* looked up on PATH */
	char *const *environment; /* NULL for ours */
	int fd; /* one to hand down, or 0 */
	bool detached; /* it leads a session of its own, and gets just a SIGTERM when we stop */
	bool with_group; /* for a detached one: its process group gets its signals, and ends with it */
	child_exit_handler handler; /* may be NULL */
	void *data;
};

/*
 * Starts a process with no signal blocked or ignored. Returns NULL and sets errno if it cannot run.
 * The loop owns the child: destroying it kills what still runs, without calling `handler`. Only one
 * loop in a process may have children.
 */
struct child *child_spawn(struct wl_event_loop *loop, const struct child_options *options);

/* Lets us open as many descriptors as we may. Children keep the old limit, as select() needs. */
void child_raise_own_limit(struct wl_event_loop *loop);

pid_t child_pid(const struct child *child);

/* Sends SIGTERM, and SIGKILL if the child still runs after `grace_ms`. */
void child_terminate(struct child *child, int grace_ms);
void child_kill(const struct child *child);

/* Gives a child that is about to end a moment to do so. Only while the loop is not running. */
void child_await(const struct child *child);
