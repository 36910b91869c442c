#include "compositor/session/child.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/pidfd.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "compositor/session/strays.h"

#define AWAIT_MS 2000

/* Each can be a pool that we map, and the kernel allows a process 65,530 mappings. */
#define MOST_DESCRIPTORS 32768

/* A signal reaches only one of its readers, so the children of a loop share one. */
struct reaper {
	struct wl_event_source *sigchld;
	struct wl_list children;
	struct rlimit descriptors; /* the limit that we were started with */
	struct wl_listener loop_destroy;
};

struct child {
	struct wl_list link;
	pid_t pid;
	bool detached, with_group;
	struct wl_event_source *kill_timer;
	child_exit_handler handler;
	void *data;
};

static void free_child(struct child *child)
{
	wl_event_source_remove(child->kill_timer);
	wl_list_remove(&child->link);
	free(child);
}

static void reap_strays(const struct reaper *reaper)
{
	struct strays strays;
	strays_list(&strays);
	for (size_t i = 0; i < strays.count; i++) {
		const struct child *child;
		bool known = false;
		wl_list_for_each (child, &reaper->children, link) {
			known = known || child->pid == strays.pids[i];
		}
		if (!known) {
			waitpid(strays.pids[i], NULL, WNOHANG);
		}
	}
}

static int handle_sigchld(int number, void *data)
{
	struct reaper *reaper = data;
	reap_strays(reaper);
	struct child *child, *next;
	wl_list_for_each_safe (child, next, &reaper->children, link) {
		int status = 0;
		if (waitpid(child->pid, &status, WNOHANG) != child->pid) {
			continue;
		}
		if (child->with_group) {
			child_kill(child);
		}
		if (child->handler) {
			child->handler(child->data,
			               WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
		}
		free_child(child);
	}
	return 0;
}

static int handle_kill_timer(void *data)
{
	child_kill(data);
	return 0;
}

static void handle_loop_destroy(struct wl_listener *listener, void *data)
{
	struct reaper *reaper = wl_container_of(listener, reaper, loop_destroy);
	struct child *child, *next;
	wl_list_for_each_safe (child, next, &reaper->children, link) {
		if (child->detached) {
			kill(-child->pid, SIGTERM);
		} else {
			kill(child->pid, SIGKILL);
			waitpid(child->pid, NULL, 0);
		}
		free_child(child);
	}
	wl_event_source_remove(reaper->sigchld);
	wl_list_remove(&reaper->loop_destroy.link);
	free(reaper);
}

static struct reaper *get_reaper(struct wl_event_loop *loop)
{
	struct reaper *reaper = NULL;
	struct wl_listener *listener = wl_event_loop_get_destroy_listener(loop, handle_loop_destroy);
	if (listener) {
		return wl_container_of(listener, reaper, loop_destroy);
	}

	reaper = calloc(1, sizeof(*reaper));
	if (!reaper) {
		return NULL;
	}
	/* If our parent ignored SIGCHLD, the kernel would discard each exit status. */
	signal(SIGCHLD, SIG_DFL);
	reaper->sigchld = wl_event_loop_add_signal(loop, SIGCHLD, handle_sigchld, reaper);
	if (!reaper->sigchld) {
		free(reaper);
		return NULL;
	}
	wl_list_init(&reaper->children);
	getrlimit(RLIMIT_NOFILE, &reaper->descriptors);
	reaper->loop_destroy.notify = handle_loop_destroy;
	wl_event_loop_add_destroy_listener(loop, &reaper->loop_destroy);
	return reaper;
}

/* Returns 0 or an errno value. */
static int start(const struct reaper *reaper, pid_t *pid, const struct child_options *options)
{
	posix_spawnattr_t attributes;
	posix_spawn_file_actions_t actions;
	posix_spawnattr_init(&attributes);
	posix_spawn_file_actions_init(&actions);
	sigset_t signals;
	sigemptyset(&signals);
	posix_spawnattr_setsigmask(&attributes, &signals);
	sigfillset(&signals);
	posix_spawnattr_setsigdefault(&attributes, &signals);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
	                                          (options->detached ? POSIX_SPAWN_SETSID : 0));
	int error = options->fd ? posix_spawn_file_actions_adddup2(&actions, options->fd, CHILD_FD) : 0;
	/* wlroots accepts a security context's clients without close-on-exec. */
	if (error == 0 && (options->fd || options->detached)) {
		error = posix_spawn_file_actions_addclosefrom_np(&actions, CHILD_FD + (options->fd != 0));
	}
	if (error == 0) {
		struct rlimit own;
		getrlimit(RLIMIT_NOFILE, &own);
		setrlimit(RLIMIT_NOFILE, &reaper->descriptors);
		error = posix_spawnp(pid, options->argv[0], &actions, &attributes, options->argv,
		                     options->environment ? options->environment : environ);
		setrlimit(RLIMIT_NOFILE, &own);
	}
	posix_spawn_file_actions_destroy(&actions);
	posix_spawnattr_destroy(&attributes);
	return error;
}

void child_raise_own_limit(struct wl_event_loop *loop)
{
	const struct reaper *reaper = get_reaper(loop);
	if (reaper) {
		rlim_t most = reaper->descriptors.rlim_max;
		rlim_t own = most < MOST_DESCRIPTORS ? most : MOST_DESCRIPTORS;
		setrlimit(RLIMIT_NOFILE, &(struct rlimit){own, most});
	}
}

struct child *child_spawn(struct wl_event_loop *loop, const struct child_options *options)
{
	struct reaper *reaper = get_reaper(loop);
	struct child *child = reaper ? calloc(1, sizeof(*child)) : NULL;
	if (!child) {
		return NULL;
	}
	child->detached = options->detached;
	child->with_group = options->with_group;
	child->handler = options->handler;
	child->data = options->data;
	child->kill_timer = wl_event_loop_add_timer(loop, handle_kill_timer, child);
	if (!child->kill_timer) {
		free(child);
		return NULL;
	}
	wl_list_insert(&reaper->children, &child->link);

	int error = start(reaper, &child->pid, options);
	if (error != 0) {
		free_child(child);
		errno = error;
		return NULL;
	}
	return child;
}

static void send_signal(const struct child *child, int number)
{
	kill(child->with_group ? -child->pid : child->pid, number);
}

void child_kill(const struct child *child)
{
	send_signal(child, SIGKILL);
}

void child_terminate(struct child *child, int grace_ms)
{
	send_signal(child, SIGTERM);
	wl_event_source_timer_update(child->kill_timer, grace_ms);
}

pid_t child_pid(const struct child *child)
{
	return child->pid;
}

void child_await(const struct child *child)
{
	int fd = pidfd_open(child->pid, 0);
	if (fd >= 0) {
		poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, AWAIT_MS);
		close(fd);
	}
}
