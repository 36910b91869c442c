#include "compositor/session/reload.h"

#include <string.h>
#include <wlr/util/log.h>

#include "compositor/control/control.h"
#include "compositor/control/describe.h"
#include "compositor/files/watch.h"
#include "compositor/session/habits.h"
#include "compositor/session/review.h"
#include "policy/desktop/task.h"

struct reloader {
	struct watch *watches[CONFIG_MAX_FILES];
	struct hook hooks[1];
};

static void tell_policy(struct server *server)
{
	const struct config *config = server->options.config;
	struct settings settings = {
		.toasts = config->toasts,
		.idle = config->idle,
		.locked = config->kiosk.locked,
		.navigation = config->navigation,
		.animation_speed =
			config->animation_speed >= 0 ? config->animation_speed : !server->options.harness,
		.remember_places =
			config->remember_places >= 0 ? config->remember_places : !server->options.harness,
	};
	policy_configure(server->policy, &settings);
	habits_apply(server);
	task_set_single(server->policy, config->single);
	server_settle(server);
}

static void announce(struct server *server, const char *error)
{
	struct json_object *event =
		describe_pair("event", describe_text(error ? "config_rejected" : "config_reloaded"));
	if (error) {
		describe_add(event, "message", describe_text(error));
	}
	control_broadcast(server->control, event);
}

static bool is_same_autostart(const struct wl_array *a, const struct wl_array *b)
{
	const struct autostart_job *these = a->data, *those = b->data;
	bool same = a->size == b->size;
	for (size_t i = 0; same && i < a->size / sizeof(*these); i++) {
		same = strcmp(these[i].command, those[i].command) == 0;
	}
	return same;
}

/* Either would have to end programs that the user is working in. */
static void name_what_waits(const struct config *old, const struct config *new)
{
	if (old->xwayland != new->xwayland) {
		wlr_log(WLR_ERROR, "The change to xwayland takes effect when Fanlight starts again");
	}
	if (!is_same_autostart(&old->autostart, &new->autostart)) {
		wlr_log(WLR_ERROR, "The change to [autostart] takes effect when Fanlight starts again");
	}
}

static bool reload(struct server *server, char *error, size_t size)
{
	struct config fresh;
	if (!config_load(&fresh, &server->options.config_files, server->options.config, error, size)) {
		announce(server, error);
		return false;
	}
	struct config old = *server->options.config;
	*server->options.config = fresh;
	tell_policy(server);
	wl_signal_emit_mutable(&server->events.config, &old);
	server_settle(server);
	name_what_waits(&old, server->options.config);
	config_finish(&old);
	announce(server, NULL);
	return true;
}

static void handle_saved(void *server)
{
	char error[CONFIG_ERROR_SIZE];
	if (!reload(server, error, sizeof(error))) {
		wlr_log(WLR_ERROR, "Keeping the running settings: %s", error);
		review_show(server, error);
	}
}

static void run_command(struct request *request)
{
	char error[CONFIG_ERROR_SIZE];
	if (reload(request->server, error, sizeof(error))) {
		request_reply(request, NULL);
	} else {
		request_fail(request, "%s", error);
	}
}

static void finish(void *part)
{
	for (int i = 0; i < CONFIG_MAX_FILES; i++) {
		watch_destroy(((struct reloader *)part)->watches[i]);
	}
}

bool reload_start(struct server *server)
{
	static const struct control_command commands[] = {{.name = "reload", .run = run_command}, {0}};
	struct reloader *reloader = SERVER_ADD_PART(server, struct reloader, finish);
	if (!reloader) {
		return false;
	}
	for (int i = 0; i < server->options.config_files.count; i++) {
		const char *path = server->options.config_files.list[i].path;
		if (!(reloader->watches[i] = watch_create(server->loop, path, handle_saved, server))) {
			wlr_log_errno(WLR_ERROR, "Cannot watch %s; `fanlightctl reload` reads it again", path);
		}
	}
	tell_policy(server);
	return control_add_commands(server->control, commands, NULL);
}
