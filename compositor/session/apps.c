#include "compositor/session/apps.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/session/launcher.h"
#include "compositor/session/ward.h"
#include "policy/model/program.h"
#include "policy/requests/supervision.h"
#include "util/executable.h"

#define LAUNCH_PROGRAM "fanlightctl"

/* Without it /bin/sh would end at once, and its command be killed before it has cleaned up. */
#define AWAIT_COMMAND "trap 'exit 143' TERM; "

struct apps {
	struct server *server;
	struct wl_list all; /* app.link */
	struct hook hooks[1];
};

/* One that the config has dropped lives until its process has ended. */
struct app {
	struct ward ward;
	struct wl_list link;
	pid_t pid;
	char command[CONFIG_TEXT_SIZE]; /* empty once it is dropped */
};

static const struct {
	const char *name, *sentence;
} endings[] = {
	[ENDING_EXITED] = {"exited", "has exited"},
	[ENDING_NOT_RESPONDING] = {"not_responding", "was not responding"},
	[ENDING_NO_WINDOW] = {"no_window", "has had no window for a minute"},
	[ENDING_IDLE] = {"idle", "has been left idle"},
	[ENDING_CONFIG] = {"config", "has changed in the config"},
	[ENDING_NO_DISPLAY] = {"no_display", "has lost its display"},
};

static const char *name_of(const struct app *app)
{
	return app->ward.program->package->name;
}

static struct json_object *make_event(const char *name, const struct app *app)
{
	struct json_object *event = describe_pair("event", describe_text(name));
	describe_add(event, "package", describe_text(name_of(app)));
	describe_add(event, "pid", json_object_new_int(app->pid));
	return event;
}

static struct child *spawn(struct ward *ward, struct child_options options)
{
	struct app *app = wl_container_of(ward, app, ward);
	char path[PATH_MAX], script[sizeof(AWAIT_COMMAND) + sizeof(app->command)];
	snprintf(script, sizeof(script), AWAIT_COMMAND "%s", app->command);
	char *launch = executable_nearest(LAUNCH_PROGRAM, path) ? path : LAUNCH_PROGRAM;
	char *argv[] = {launch, "launch", "--package", (char *)name_of(app), "--", "/bin/sh",
	                "-c",   script,   NULL};
	options.argv = argv;
	options.detached = options.with_group = true;
	struct child *child = launcher_spawn(ward->server, &options);
	app->pid = child ? child_pid(child) : 0;
	if (child) {
		control_broadcast(ward->server->control, make_event("app_started", app));
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot run " LAUNCH_PROGRAM " for [app %s]", name_of(app));
	}
	return child;
}

static void destroy(struct app *app)
{
	ward_finish(&app->ward);
	wl_list_remove(&app->link);
	free(app);
}

static void tell_of_end(const struct app *app, int status, int wait)
{
	enum ending why = app->ward.program->ending;
	char sequel[64] = "it is not started again";
	if (why == ENDING_NO_DISPLAY) {
		snprintf(sequel, sizeof(sequel), "it waits for that");
	} else if (wait >= 0) {
		snprintf(sequel, sizeof(sequel), "restarting it in %d ms", wait);
	}
	wlr_log(WLR_ERROR, "[app %s] %s (status %d); %s", name_of(app), endings[why].sentence, status,
	        sequel);
	struct json_object *event = make_event("app_ended", app);
	describe_add(event, "cause", describe_text(endings[why].name));
	describe_add(event, "status", json_object_new_int(status));
	describe_add(event, "restart_ms",
	             wait >= 0 && why != ENDING_NO_DISPLAY ? json_object_new_int(wait) : NULL);
	control_broadcast(app->ward.server->control, event);
}

/* A process that has left the group would keep its window, and so keep out the next run's. */
static void clean_up(struct ward *ward)
{
	const struct program *program = ward->program;
	const struct client *next = program_next_client(program, NULL);
	for (const struct client *client; (client = next);) {
		next = program_next_client(program, client);
		connection_end(client);
	}
}

static void ended(struct ward *ward, int status, int wait)
{
	struct app *app = wl_container_of(ward, app, ward);
	tell_of_end(app, status, *app->command ? wait : -1);
	if (!*app->command) {
		destroy(app);
	}
}

static void follow(struct app *app, const struct app_config *config)
{
	const char *command = config ? config->command : "";
	if (config) {
		supervision_configure(app->ward.program, &config->settings);
	}
	if (strcmp(command, app->command) != 0) {
		snprintf(app->command, sizeof(app->command), "%s", command);
		supervision_outdate(app->ward.program);
	}
	if (!config && !app->ward.child) {
		destroy(app);
	}
}

static void add(struct apps *apps, const struct app_config *config)
{
	static const struct ward_role role = {spawn, clean_up, ended};
	struct app *app;
	wl_list_for_each (app, &apps->all, link) {
		if (strcmp(name_of(app), config->name) == 0) {
			return;
		}
	}
	app = calloc(1, sizeof(*app));
	if (!app || !ward_init(&app->ward, apps->server, &role, config->name, &config->settings)) {
		wlr_log(WLR_ERROR, "Cannot start [app %s]: out of memory", config->name);
		free(app);
		return;
	}
	memcpy(app->command, config->command, sizeof(app->command));
	wl_list_insert(apps->all.prev, &app->link);
}

static void handle_config(void *owner, void *old)
{
	struct apps *apps = owner;
	const struct wl_array *sections = &apps->server->options.config->apps;
	struct app *app, *next;
	wl_list_for_each_safe (app, next, &apps->all, link) {
		follow(app, config_apps_find(sections, name_of(app)));
	}
	const struct app_config *config;
	wl_array_for_each (config, sections) {
		if (*config->command) {
			add(apps, config);
		}
	}
}

static void finish(void *part)
{
	struct app *app, *next;
	wl_list_for_each_safe (app, next, &((struct apps *)part)->all, link) {
		destroy(app);
	}
}

bool apps_start(struct server *server)
{
	struct apps *apps = SERVER_ADD_PART(server, struct apps, finish);
	if (apps) {
		apps->server = server;
		wl_list_init(&apps->all);
		HOOK(apps, &server->events.config, handle_config);
		handle_config(apps, NULL);
		server_settle(server);
	}
	return apps;
}
