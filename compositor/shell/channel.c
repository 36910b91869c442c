#include "compositor/shell/channel.h"

#include <stdio.h>
#include <string.h>
#include <wlr/util/log.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/control/incident.h"
#include "compositor/outputs/timetable.h"
#include "compositor/scene/task_list.h"
#include "compositor/session/launcher.h"
#include "compositor/session/lock_screen.h"
#include "compositor/shell/captions.h"
#include "compositor/shell/icons.h"
#include "compositor/shell/navigation_channel.h"
#include "compositor/shell/package_channel.h"
#include "compositor/shell/settings_channel.h"
#include "compositor/shell/window_menu.h"
#include "fanlight-shell-v1-protocol.h"
#include "policy/desktop/narrow.h"
#include "policy/desktop/task.h"
#include "policy/desktop/workspace.h"
#include "policy/model/package.h"
#include "policy/model/program.h"
#include "policy/requests/prompt.h"
#include "policy/requests/recording.h"
#include "policy/requests/toast.h"
#include "policy/routing/response.h"
#include "policy/showing/occupancy.h"
#include "policy/windows/locking.h"
#include "policy/windows/starting.h"

#define KEPT_SENDERS 16

struct channel {
	struct server *server;
	struct wl_resource *shell; /* NULL while none is bound */
	uint32_t prompt, report; /* those that the shell shows, or 0 */
	const struct package *recorder; /* as the shell was told */
	int other_recorders;
	struct workspace_summary workspaces;
	struct told_swipe swipe;
	int64_t minute; /* of the harness's date, as the shell was told; or -1 */
	uint64_t narrow_displays; /* a bit for each, as the shell was told; 0 to tell it again */
	struct package *senders[KEPT_SENDERS]; /* the latest first; the policy's end frees them */
	bool calm_stale; /* which displays are apps' may have changed */
	struct hook hooks[17];
};

static struct server *server_of(struct wl_resource *shell)
{
	return ((struct channel *)wl_resource_get_user_data(shell))->server;
}

static void follow_calm_screens(void *owner, void *data)
{
	struct channel *channel = owner;
	const struct policy *policy = channel->server->policy;
	const struct config *config = channel->server->options.config;
	const char *background =
		*config->kiosk.background ? config->kiosk.background : config->shell.background;
	if (!channel->shell || !channel->calm_stale) {
		return;
	}
	channel->calm_stale = false;
	list_each (display, &policy->displays, struct display, link) {
		if (!display->private) {
			fanlight_shell_v1_send_calm_screen(channel->shell, display->name,
			                                   program_claims(policy, display) ? background : NULL,
			                                   config->kiosk.text);
		}
	}
}

static bool is_narrow(const struct channel *channel, const struct display *display)
{
	int forced = channel->server->options.config->shell.narrow;
	return forced < 0 ? narrow_suits(channel->server->policy, display) : forced;
}

static void send_display(void *owner, void *data)
{
	struct channel *channel = owner;
	const struct display *display = data;
	channel->calm_stale = true;
	if (channel->shell && !display->private) {
		fanlight_shell_v1_send_display(channel->shell, display->name, is_narrow(channel, display));
		channel->narrow_displays = 0;
	}
}

static void follow_displays(void *owner, void *data)
{
	struct channel *channel = owner;
	uint64_t narrow = 1;
	each_display (display, channel->server->policy) {
		narrow = narrow << 1 | is_narrow(channel, display);
	}
	if (narrow != channel->narrow_displays) {
		each_display (display, channel->server->policy) {
			send_display(channel, display);
		}
		channel->narrow_displays = narrow;
	}
}

static void send_display_removed(void *owner, void *data)
{
	struct channel *channel = owner;
	const struct display *display = data;
	channel->calm_stale = true;
	if (channel->shell && !display->private) {
		fanlight_shell_v1_send_display_removed(channel->shell, display->name);
	}
}

static void send_keyguard(void *owner, void *data)
{
	const struct channel *channel = owner;
	const struct policy *policy = channel->server->policy;
	const struct token *token = policy->keyguard.locker ? NULL : policy->keyguard.token;
	if (channel->shell) {
		fanlight_shell_v1_send_keyguard(channel->shell, locking_state(policy),
		                                token ? token->text : "");
	}
}

static void send_activity(struct view *task, void *data)
{
	struct channel *channel = data;
	char title[SHELL_NAME_SIZE], app_id[SHELL_NAME_SIZE];
	snprintf(title, sizeof(title), "%s", view_title(task));
	snprintf(app_id, sizeof(app_id), "%s", view_app_id(task));
	fanlight_shell_v1_send_activity(
		channel->shell, task->task_id, title, app_id, task->window->package->name,
		(task->window->token->wants_attention ? FANLIGHT_SHELL_V1_ACTIVITY_STATE_ATTENTION : 0) |
			(window_has_pin(task->window) ? FANLIGHT_SHELL_V1_ACTIVITY_STATE_PINNED : 0) |
			(window_secure(task->window) ? FANLIGHT_SHELL_V1_ACTIVITY_STATE_SECURE : 0) |
			(token_is_elsewhere(task->window->token) ? FANLIGHT_SHELL_V1_ACTIVITY_STATE_ELSEWHERE
	                                                 : 0) |
			(task_list_is_front(task) ? FANLIGHT_SHELL_V1_ACTIVITY_STATE_FRONT : 0));
}

/* A program such as notify-send is gone at once, but the settings must list it to silence it. */
static void keep_sender(struct channel *channel, struct package *package)
{
	struct package *moving = package_ref(package);
	for (int i = 0; i < KEPT_SENDERS && moving; i++) {
		struct package *older = channel->senders[i];
		channel->senders[i] = moving;
		moving = older;
		if (moving == package) {
			break;
		}
	}
	if (moving) {
		package_unref(moving);
	}
}

static void send_toast(struct channel *channel, const struct toast *toast)
{
	if (channel->shell && toast && toast->text && toast->token) {
		package_channel_send_program(channel->server, channel->shell, toast->package);
		fanlight_shell_v1_send_toast(channel->shell, toast->token->text, toast->package->name,
		                             toast->text);
		keep_sender(channel, toast->package);
	}
}

static void handle_task(void *owner, void *task)
{
	if (((struct channel *)owner)->shell) {
		send_activity(task, owner);
	}
}

static void handle_task_removed(void *owner, void *task)
{
	struct channel *channel = owner;
	if (channel->shell) {
		fanlight_shell_v1_send_activity_removed(channel->shell, ((struct view *)task)->task_id);
	}
}

static void handle_toast(void *owner, void *data)
{
	const struct server_change *change = data;
	if (change->what & CHANGE_SHOWN) {
		send_toast(owner, change->toast);
	}
}

static void handle_package(void *owner, void *data)
{
	struct channel *channel = owner;
	channel->calm_stale = true;
	package_channel_send(channel->server, channel->shell, ((struct server_change *)data)->package);
}

static void handle_config(void *owner, void *old)
{
	struct channel *channel = owner;
	channel->calm_stale = true;
	if (strcmp(((struct config *)old)->shell.command,
	           channel->server->options.config->shell.command) != 0) {
		connection_drop_shell(channel->server);
	} else if (channel->shell) {
		settings_channel_send(channel->server, channel->shell);
	}
}

static void handle_summon(void *owner, void *view)
{
	struct channel *channel = owner;
	const struct display *display = display_active(channel->server->policy);
	/* It would lie above the prompt. */
	if (channel->shell && !channel->prompt && !channel->server->policy->settings.locked) {
		fanlight_shell_v1_send_summon(channel->shell, *(enum shell_view *)view, display->name);
	}
}

static void follow_prompt(void *owner, void *data)
{
	struct channel *channel = owner;
	const struct prompt *prompt = prompt_current(channel->server->policy);
	uint32_t id = prompt ? prompt->id : 0;
	if (!channel->shell || id == channel->prompt) {
		return;
	}
	if (channel->prompt) {
		fanlight_shell_v1_send_prompt_ended(channel->shell);
	}
	if (prompt) {
		package_channel_send_program(channel->server, channel->shell, prompt->package);
		fanlight_shell_v1_send_prompt(channel->shell, id, prompt->package->name,
		                              prompt->permissions);
	}
	channel->prompt = id;
}

static void follow_report(void *owner, void *data)
{
	struct channel *channel = owner;
	const struct client *app = response_current(channel->server->policy);
	uint32_t report = app ? app->response.report : 0;
	if (!channel->shell || report == channel->report) {
		return;
	}
	if (channel->report) {
		fanlight_shell_v1_send_report_ended(channel->shell);
	}
	if (app) {
		const struct window *window = response_window(app);
		char title[SHELL_NAME_SIZE];
		snprintf(title, sizeof(title), "%s", window ? view_title(window->data) : "");
		package_channel_send_program(channel->server, channel->shell, app->package);
		fanlight_shell_v1_send_not_responding(channel->shell, report, title, app->package->name);
	}
	channel->report = report;
}

static void follow_recorders(void *owner, void *data)
{
	struct channel *channel = owner;
	int others = 0;
	const struct package *recorder = recording_current(channel->server->policy, &others);
	if (!channel->shell || (recorder == channel->recorder && others == channel->other_recorders)) {
		return;
	}
	if (recorder) {
		package_channel_send_program(channel->server, channel->shell, recorder);
	}
	fanlight_shell_v1_send_capture(channel->shell, recorder ? recorder->name : NULL, others);
	channel->recorder = recorder;
	channel->other_recorders = others;
}

static void follow_workspaces(void *owner, void *data)
{
	struct channel *channel = owner;
	struct workspace_summary now = occupancy_summary(channel->server->policy);
	if (channel->shell && !occupancy_same(now, channel->workspaces)) {
		fanlight_shell_v1_send_workspaces(channel->shell, now.current, now.used, now.calling);
		channel->workspaces = now;
	}
}

static void follow_swipe(void *owner, void *data)
{
	struct channel *channel = owner;
	if (channel->shell) {
		navigation_channel_tell(channel->server, channel->shell, &channel->swipe);
	}
}

static void follow_date(void *owner, void *data)
{
	struct channel *channel = owner;
	time_t date = timetable_test_date(channel->server->timetable);
	if (channel->shell && date >= 0 && date / 60 != channel->minute) {
		channel->minute = date / 60;
		fanlight_shell_v1_send_date(channel->shell, (uint32_t)channel->minute);
	}
}

static void activate(struct wl_client *client, struct wl_resource *shell, uint32_t activity)
{
	struct view *task = task_list_find(server_of(shell), activity);
	if (task) {
		task_list_activate(task);
	}
}

static void minimize(struct wl_client *client, struct wl_resource *shell, uint32_t activity)
{
	struct view *task = task_list_find(server_of(shell), activity);
	if (task) {
		task_list_minimize(task);
	}
}

static void go_home(struct wl_client *client, struct wl_resource *shell)
{
	task_go_home(server_of(shell)->policy);
	server_settle(server_of(shell));
}

static void close_activity(struct wl_client *client, struct wl_resource *shell, uint32_t activity)
{
	struct view *task = task_list_find(server_of(shell), activity);
	if (task) {
		view_close(task);
	}
}

static void switch_workspace(struct wl_client *client, struct wl_resource *shell, uint32_t number)
{
	workspace_switch(server_of(shell)->policy, (int)number, &(struct refusal){0});
	server_settle(server_of(shell));
}

static void close_window(struct wl_client *client, struct wl_resource *shell, const char *token)
{
	captions_close(server_of(shell), token);
}

static void open_menu(struct wl_client *client, struct wl_resource *shell, uint32_t activity,
                      int32_t x, int32_t y)
{
	struct view *task = task_list_find(server_of(shell), activity);
	if (task) {
		wl_signal_emit(&task->server->events.menu,
		               &(struct server_menu){task->window, .x = x, .y = y});
	}
}

static void choose(struct wl_client *client, struct wl_resource *shell, uint32_t menu,
                   uint32_t item, uint32_t value, const char *display)
{
	window_menu_choose(server_of(shell), menu, item, value, display);
}

static void launch(struct wl_client *client, struct wl_resource *shell, const char *command,
                   const char *activity)
{
	struct server *server = server_of(shell);
	launcher_run(server, command, starting_find(server->policy, activity));
}

static void answer_prompt(struct wl_client *client, struct wl_resource *shell, uint32_t prompt,
                          uint32_t answer)
{
	prompt_answer(server_of(shell)->policy, prompt, answer);
	server_settle(server_of(shell));
}

static void navigate(struct wl_client *client, struct wl_resource *shell, uint32_t way,
                     const char *display)
{
	navigation_channel_press(server_of(shell), way, display);
}

static void lift_curtain(struct wl_client *client, struct wl_resource *shell)
{
	locking_lift_curtain(server_of(shell)->policy);
	server_settle(server_of(shell));
}

static void lock(struct wl_client *client, struct wl_resource *shell)
{
	const char *obstacle = lock_screen_engage(server_of(shell));
	if (obstacle) {
		wlr_log(WLR_ERROR, "Cannot lock: %s", obstacle);
	}
}

static void log_out(struct wl_client *client, struct wl_resource *shell)
{
	wl_display_terminate(server_of(shell)->display);
}

static void wait_for_app(struct wl_client *client, struct wl_resource *shell, uint32_t report)
{
	struct client *app = response_find(server_of(shell)->policy, report);
	if (app) {
		response_wait(app);
		server_settle(server_of(shell));
	}
}

static void kill_app(struct wl_client *client, struct wl_resource *shell, uint32_t report)
{
	const struct client *app = response_find(server_of(shell)->policy, report);
	if (app && !app->package->trusted) {
		incident_app_closed(server_of(shell), app);
		connection_kill(app);
	}
}

static void stop_capture(struct wl_client *client, struct wl_resource *shell, const char *name)
{
	struct server *server = server_of(shell);
	struct package *package = package_find(server->policy, name);
	if (package) {
		recording_stop(package, server_now(server));
		server_settle(server);
	}
}

static void list_packages(struct wl_client *client, struct wl_resource *shell)
{
	list_each (package, &server_of(shell)->policy->packages, struct package, link) {
		package_channel_send(server_of(shell), shell, package);
	}
}

static void set_permission(struct wl_client *client, struct wl_resource *shell, const char *name,
                           uint32_t permission, uint32_t state)
{
	package_channel_decide(server_of(shell), name, permission, state);
}

static void set_suspended(struct wl_client *client, struct wl_resource *shell, const char *name,
                          uint32_t suspended)
{
	package_channel_suspend(server_of(shell), name, suspended);
}

static void next_icon(struct wl_client *client, struct wl_resource *shell)
{
	icons_send_next(server_of(shell));
}

static const struct fanlight_shell_v1_interface requests = {
	.destroy = resource_handle_destroy,
	.activate = activate,
	.minimize = minimize,
	.go_home = go_home,
	.close = close_activity,
	.switch_workspace = switch_workspace,
	.close_window = close_window,
	.open_menu = open_menu,
	.choose = choose,
	.launch = launch,
	.answer = answer_prompt,
	.lift_curtain = lift_curtain,
	.navigate = navigate,
	.lock = lock,
	.log_out = log_out,
	.wait = wait_for_app,
	.kill = kill_app,
	.stop_capture = stop_capture,
	.list_packages = list_packages,
	.set_permission = set_permission,
	.set_suspended = set_suspended,
	.next_icon = next_icon,
};

static void unbind(struct wl_resource *shell)
{
	struct channel *channel = wl_resource_get_user_data(shell);
	if (channel->shell == shell) {
		channel->shell = NULL;
		window_menu_set_shell(channel->server, NULL);
		captions_set_shell(channel->server, NULL);
		icons_set_shell(channel->server, NULL);
		policy_set_shell(channel->server->policy, SHELL_STARTING);
	}
}

static const struct resource_class shell_class = {
	.interface = &fanlight_shell_v1_interface,
	.implementation = &requests,
	.destroy = unbind,
};

static void bind_shell(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct channel *channel = data;
	struct server *server = channel->server;
	struct wl_resource *shell = resource_create(&shell_class, client, (int)version, id);
	if (!shell) {
		return;
	}
	wl_resource_set_user_data(shell, channel);
	channel->shell = shell;
	channel->prompt = channel->report = 0;
	channel->recorder = NULL;
	channel->minute = -1;
	channel->swipe = (struct told_swipe){0};
	channel->workspaces = (struct workspace_summary){0};
	settings_channel_send(channel->server, channel->shell);
	send_keyguard(channel, NULL);
	list_each (display, &server->policy->displays, struct display, link) {
		send_display(channel, display);
	}
	task_list_for_each(server, send_activity, channel);
	window_menu_set_shell(server, shell);
	captions_set_shell(server, shell);
	icons_set_shell(server, shell);
	send_toast(channel, toast_showing(server->policy));
	policy_set_shell(server->policy, SHELL_RUNNING);
	server_settle(server);
}

bool channel_start(struct server *server)
{
	struct channel *channel = SERVER_ADD_PART(server, struct channel, NULL);
	if (!channel) {
		return false;
	}
	channel->server = server;
	HOOK(channel, &server->events.display_added, send_display);
	HOOK(channel, &server->events.display_removed, send_display_removed);
	HOOK(channel, &server->events.keyguard, send_keyguard);
	HOOK(channel, &server->events.config, handle_config);
	HOOK(channel, &server->events.summon, handle_summon);
	HOOK(channel, &server->events.task, handle_task);
	HOOK(channel, &server->events.task_removed, handle_task_removed);
	HOOK(channel, &server->events.toast, handle_toast);
	HOOK(channel, &server->events.package, handle_package);
	HOOK(channel, &server->events.settled, follow_calm_screens);
	HOOK(channel, &server->events.settled, follow_date);
	HOOK(channel, &server->events.settled, follow_displays);
	HOOK(channel, &server->events.settled, follow_prompt);
	HOOK(channel, &server->events.settled, follow_report);
	HOOK(channel, &server->events.settled, follow_swipe);
	HOOK(channel, &server->events.settled, follow_recorders);
	HOOK(channel, &server->events.settled, follow_workspaces);
	return wl_global_create(server->display, shell_class.interface, 1, channel, bind_shell);
}
