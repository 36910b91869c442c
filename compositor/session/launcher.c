#include "compositor/session/launcher.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/session/activator.h"
#include "policy/windows/starting.h"
#include "util/count.h"

#define OWN_VARIABLES 3

static bool leads_elsewhere(const char *variable)
{
	static const char *const names[] = {
		"DISPLAY=",        "FANLIGHT_SOCKET=",      "WAYLAND_DISPLAY=",
		"WAYLAND_SOCKET=", "XDG_ACTIVATION_TOKEN=",
	};
	for (size_t i = 0; i < COUNT(names); i++) {
		if (strncmp(variable, names[i], strlen(names[i])) == 0) {
			return true;
		}
	}
	return false;
}

static size_t count(char *const *strings)
{
	size_t length = 0;
	while (strings && strings[length]) {
		length++;
	}
	return length;
}

struct child *launcher_spawn(struct server *server, const struct child_options *options)
{
	size_t inherited = count(environ), added = count(options->environment);
	char **environment = calloc(inherited + added + OWN_VARIABLES + 1, sizeof(*environment));
	if (!environment) {
		return NULL;
	}
	char display[64], control[sizeof("FANLIGHT_SOCKET=") + sizeof(server->control_path)];
	snprintf(display, sizeof(display), "WAYLAND_DISPLAY=%s", server->socket);
	snprintf(control, sizeof(control), "FANLIGHT_SOCKET=%s", server->control_path);

	char **end = environment;
	*end++ = display;
	*end++ = control;
	char x11[32];
	if (server->x11.display && *server->x11.display) {
		snprintf(x11, sizeof(x11), "DISPLAY=%s", server->x11.display);
		*end++ = x11;
	}
	for (char *const *extra = options->environment; extra && *extra; extra++) {
		*end++ = *extra;
	}
	for (size_t i = 0; i < inherited; i++) {
		if (!leads_elsewhere(environ[i])) {
			*end++ = environ[i];
		}
	}
	struct child_options whole = *options;
	whole.environment = environment;
	struct child *child = child_spawn(server->loop, &whole);
	free(environment);
	return child;
}

struct child *launcher_detach(struct server *server, const char *command,
                              struct child_options options)
{
	char *argv[] = {"/bin/sh", "-c", (char *)command, NULL};
	options.argv = argv;
	options.detached = true;
	return launcher_spawn(server, &options);
}

static void handle_exit(void *data, int status)
{
	struct server *server = data;
	wl_signal_emit(&server->events.launch_ended, NULL);
}

void launcher_run(struct server *server, const char *command, uint64_t starting_window)
{
	const char *token = activator_mint(server->activator);
	char variable[128];
	snprintf(variable, sizeof(variable), "XDG_ACTIVATION_TOKEN=%s", token ? token : "");
	struct child_options options = {
		.environment = (char *[]){variable, NULL}, .handler = handle_exit, .data = server};
	struct child *child = launcher_detach(server, command, options);
	if (child) {
		wl_signal_emit(&server->events.launch,
		               &(struct server_launch){child_pid(child), token, starting_window});
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot run %s", command);
		starting_abandon(server->policy, starting_window);
		server_settle(server);
	}
}

void launcher_autostart(struct server *server)
{
	const struct autostart_job *job;
	wl_array_for_each (job, &server->options.config->autostart) {
		if (*job->command && !launcher_detach(server, job->command, (struct child_options){0})) {
			wlr_log_errno(WLR_ERROR, "Cannot run %s", job->command);
		}
	}
}
