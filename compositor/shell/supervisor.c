#include "compositor/shell/supervisor.h"

#include <limits.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/session/launcher.h"
#include "compositor/session/ward.h"
#include "util/executable.h"

#define SHELL_PROGRAM "fanlight-shell"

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
	struct ward ward;
	bool missing; /* the last try could not even start it */
	struct alarm alarm; /* for the one thing that is due next */
	struct wl_listener disconnect;
	struct hook hooks[1];
};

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
	child_terminate(supervisor->ward.child, EXIT_MS);
}

static void handle_disconnect(struct wl_listener *listener, void *data)
{
	struct supervisor *supervisor = wl_container_of(listener, supervisor, disconnect);
	if (supervisor->ward.child) {
		schedule(supervisor, end_shell, EXIT_MS);
	}
}

static void set_state(struct supervisor *supervisor)
{
	bool hopeful = !supervisor->missing && supervisor->ward.program->wait < HOPELESS_WAIT_MS;
	policy_set_shell(supervisor->server->policy, hopeful ? SHELL_STARTING : SHELL_NONE);
	server_settle(supervisor->server);
}

/* A child of the shell may hold its socket, and must not keep its rights. */
static void clean_up(struct ward *ward)
{
	connection_drop_shell(ward->server);
}

static void ended(struct ward *ward, int status, int wait)
{
	struct supervisor *supervisor = wl_container_of(ward, supervisor, ward);
	clock_set_alarm(&ward->server->clock, &supervisor->alarm, TIME_NEVER);
	wlr_log(WLR_ERROR, "The shell ended with status %d; restarting it in %d ms", status, wait);
	set_state(supervisor);
}

static struct child *spawn_with(struct server *server, struct child_options options, int fd)
{
	char path[PATH_MAX];
	const char *command = server->options.config->shell.command;
	char *own[] = {executable_nearest(SHELL_PROGRAM, path) ? path : SHELL_PROGRAM, NULL};
	char *custom[] = {"/bin/sh", "-c", (char *)command, NULL};
	options.argv = *command ? custom : own;
	options.environment = (char *[]){SOCKET_VARIABLE(CHILD_FD), NULL};
	options.fd = fd;
	return launcher_spawn(server, &options);
}

static struct child *spawn(struct ward *ward, struct child_options options)
{
	struct supervisor *supervisor = wl_container_of(ward, supervisor, ward);
	struct server *server = ward->server;
	struct child *child = NULL;
	int fds[2];
	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0) {
		if (connection_create_shell(server, fds[0])) {
			wl_client_add_destroy_listener(server->shell_client, &supervisor->disconnect);
			child = spawn_with(server, options, fds[1]);
		}
		close(fds[1]);
	}
	supervisor->missing = !child;
	if (child) {
		schedule(supervisor, stop_waiting, BIND_MS);
		set_state(supervisor);
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot start " SHELL_PROGRAM " (--no-shell does without)");
	}
	return child;
}

static void finish(void *part)
{
	struct supervisor *supervisor = part;
	clock_set_alarm(&supervisor->server->clock, &supervisor->alarm, TIME_NEVER);
	if (supervisor->ward.child) {
		child_await(supervisor->ward.child);
	}
	ward_finish(&supervisor->ward);
}

bool supervisor_start(struct server *server)
{
	static const struct ward_role role = {spawn, clean_up, ended};
	if (!server->options.shell) {
		return true;
	}
	struct supervisor *supervisor = SERVER_ADD_PART(server, struct supervisor, finish);
	if (!supervisor) {
		return false;
	}
	supervisor->server = server;
	supervisor->disconnect.notify = handle_disconnect;
	HOOK(supervisor, &server->events.settled, handle_settled);
	bool ready = ward_init(&supervisor->ward, server, &role, SHELL_PACKAGE,
	                       &(struct program_settings){.restart = true});
	server_settle(server);
	return ready;
}
