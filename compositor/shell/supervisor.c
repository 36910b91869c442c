#include "compositor/shell/supervisor.h"

#include <limits.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/session/launcher.h"
#include "util/executable.h"

#define SHELL_PROGRAM "fanlight-shell"

/* The first restart is at once. The waits after that double, up to the last. */
#define FIRST_WAIT_MS 250
#define LAST_WAIT_MS 32000

/* A shell that lived this long has had a fresh start. */
#define HEALTHY_MS 10000

/* From this wait on, toasts and prompts no longer wait for the shell. */
#define HOPELESS_WAIT_MS 4000

/* Nor do they wait longer than this for a shell that has started. */
#define BIND_MS 10000

/* A shell that has lost its connection has this long to exit, and as long again after SIGTERM. */
#define EXIT_MS 1000

#define STRING(value) #value
#define SOCKET_VARIABLE(fd) "WAYLAND_SOCKET=" STRING(fd)

struct supervisor {
	struct server *server;
	struct child *child; /* NULL while we wait */
	int64_t started_at;
	int wait_ms;
	struct alarm alarm; /* for the one thing that is due next */
	struct wl_listener disconnect;
	struct hook hooks[1];
};

static void start_shell(struct alarm *alarm);

static void schedule(struct supervisor *supervisor, void (*ring)(struct alarm *alarm), int delay_ms)
{
	supervisor->alarm.ring = ring;
	clock_set_alarm(&supervisor->server->clock, &supervisor->alarm,
	                server_now(supervisor->server) + delay_ms);
}

static void stop_waiting(struct alarm *alarm)
{
	struct supervisor *supervisor = wl_container_of(alarm, supervisor, alarm);
	struct policy *policy = supervisor->server->policy;
	if (policy->shell == SHELL_STARTING) {
		wlr_log(WLR_ERROR,
		        "The shell has not bound fanlight_shell_v1; toasts and prompts go without it");
		policy_set_shell(policy, SHELL_NONE);
	}
}

/* An idle session is not to be woken for nothing. */
static void handle_settled(void *owner, void *data)
{
	struct supervisor *supervisor = owner;
	if (supervisor->alarm.ring == stop_waiting &&
	    supervisor->server->policy->shell == SHELL_RUNNING) {
		supervisor->alarm.ring = NULL;
		clock_set_alarm(&supervisor->server->clock, &supervisor->alarm, TIME_NEVER);
	}
}

static void end_shell(struct alarm *alarm)
{
	struct supervisor *supervisor = wl_container_of(alarm, supervisor, alarm);
	wlr_log(WLR_ERROR, "The shell runs on without its connection; ending it");
	child_terminate(supervisor->child, EXIT_MS);
}

static void handle_disconnect(struct wl_listener *listener, void *data)
{
	struct supervisor *supervisor = wl_container_of(listener, supervisor, disconnect);
	if (supervisor->child) {
		schedule(supervisor, end_shell, EXIT_MS);
	}
}

static void set_state(struct supervisor *supervisor)
{
	policy_set_shell(supervisor->server->policy,
	                 supervisor->wait_ms < HOPELESS_WAIT_MS ? SHELL_STARTING : SHELL_NONE);
	server_settle(supervisor->server);
}

static void handle_exit(void *data, int status)
{
	struct supervisor *supervisor = data;
	struct server *server = supervisor->server;
	supervisor->child = NULL;
	/* A child of the shell may hold its socket, and must not keep its rights. */
	connection_drop_shell(server);
	if (server_now(server) - supervisor->started_at >= HEALTHY_MS) {
		supervisor->wait_ms = 0;
	}
	wlr_log(WLR_ERROR, "The shell ended with status %d; restarting it in %d ms", status,
	        supervisor->wait_ms);
	schedule(supervisor, start_shell, supervisor->wait_ms);
	supervisor->wait_ms = clamp(2L * supervisor->wait_ms, FIRST_WAIT_MS, LAST_WAIT_MS);
	set_state(supervisor);
}

static void spawn(struct supervisor *supervisor, int fd)
{
	char path[PATH_MAX];
	const char *command = supervisor->server->options.config->shell.command;
	char *own[] = {executable_nearest(SHELL_PROGRAM, path) ? path : SHELL_PROGRAM, NULL};
	char *custom[] = {"/bin/sh", "-c", (char *)command, NULL};
	struct child_options options = {
		.argv = *command ? custom : own,
		.environment = (char *[]){SOCKET_VARIABLE(CHILD_FD), NULL},
		.fd = fd,
		.handler = handle_exit,
		.data = supervisor,
	};
	supervisor->child = launcher_spawn(supervisor->server, &options);
}

static void start_shell(struct alarm *alarm)
{
	struct supervisor *supervisor = wl_container_of(alarm, supervisor, alarm);
	struct server *server = supervisor->server;
	int fds[2];
	supervisor->started_at = server_now(server);
	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0) {
		if (connection_create_shell(server, fds[0])) {
			wl_client_add_destroy_listener(server->shell_client, &supervisor->disconnect);
			spawn(supervisor, fds[1]);
		}
		close(fds[1]);
	}
	if (supervisor->child) {
		schedule(supervisor, stop_waiting, BIND_MS);
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot start " SHELL_PROGRAM " (--no-shell does without)");
		supervisor->wait_ms = LAST_WAIT_MS;
		schedule(supervisor, start_shell, LAST_WAIT_MS);
	}
	set_state(supervisor);
}

static void finish(void *part)
{
	struct supervisor *supervisor = part;
	clock_set_alarm(&supervisor->server->clock, &supervisor->alarm, TIME_NEVER);
	if (supervisor->child) {
		child_await(supervisor->child);
	}
}

bool supervisor_start(struct server *server)
{
	if (!server->options.shell) {
		return true;
	}
	struct supervisor *supervisor = SERVER_ADD_PART(server, struct supervisor, finish);
	if (supervisor) {
		supervisor->server = server;
		supervisor->disconnect.notify = handle_disconnect;
		HOOK(supervisor, &server->events.settled, handle_settled);
		start_shell(&supervisor->alarm);
	}
	return supervisor;
}
