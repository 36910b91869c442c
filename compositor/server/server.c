#include "compositor/server/server.h"

#include <stdalign.h>
#include <stdlib.h>
#include <wlr/backend.h>
#include <wlr/util/log.h>

struct part {
	struct wl_list link;
	struct hook *hooks;
	size_t hook_count;
	void (*finish)(void *part);
	alignas(int64_t) char body[];
};

void *server_add_part(struct server *server, size_t size, size_t hooks_offset, size_t hook_count,
                      void (*finish)(void *part))
{
	struct part *part = calloc(1, sizeof(*part) + size);
	if (!part) {
		return NULL;
	}
	part->hooks = (struct hook *)(part->body + hooks_offset);
	part->hook_count = hook_count;
	part->finish = finish;
	wl_list_insert(&server->parts, &part->link);
	return part->body;
}

static void report_window(void *data, struct window *window, uint32_t what)
{
	struct server *server = data;
	wl_signal_emit(&server->events.window, &(struct server_change){.window = window, .what = what});
}

static void report_token(void *data, struct token *token, uint32_t what)
{
	struct server *server = data;
	wl_signal_emit(&server->events.token, &(struct server_change){.token = token, .what = what});
}

static void report_toast(void *data, struct toast *toast, uint32_t what)
{
	struct server *server = data;
	wl_signal_emit(&server->events.toast, &(struct server_change){.toast = toast, .what = what});
}

static void report_notification(void *data, struct notification *notification, uint32_t what)
{
	struct server *server = data;
	wl_signal_emit(&server->events.notification,
	               &(struct server_change){.notification = notification, .what = what});
}

static void report_package(void *data, struct package *package, uint32_t what)
{
	struct server *server = data;
	if (what & CHANGE_PERMISSIONS) {
		server->permissions_changed = true;
		wl_signal_emit_mutable(&server->events.package,
		                       &(struct server_change){.package = package, .what = what});
	}
	if (what & CHANGE_IMPORTANCE) {
		wl_signal_emit(&server->events.importance, package);
	}
}

void server_settle(struct server *server)
{
	static const struct policy_observer observer = {
		.window = report_window,
		.token = report_token,
		.toast = report_toast,
		.notification = report_notification,
		.package = report_package,
	};
	server->unsettled = true;
	if (server->settling) {
		return;
	}
	server->settling = true;
	while (server->unsettled) {
		server->unsettled = false;
		policy_settle(server->policy, server_now(server), &observer, server);
		wl_signal_emit_mutable(&server->events.settled, NULL);
		if (server->permissions_changed) {
			server->permissions_changed = false;
			wl_signal_emit_mutable(&server->events.permissions, NULL);
		}
	}
	server->settling = false;
	clock_set_alarm(&server->clock, &server->deadline, policy_deadline(server->policy));
}

void server_switch_user(struct server *server, const struct user *user)
{
	if (policy_switch_user(server->policy, user)) {
		wl_signal_emit_mutable(&server->events.user, NULL);
		server->permissions_changed = true;
		server_settle(server);
	}
}

void server_report_refusal(struct server *server, const struct package *package,
                           const struct params *params, const struct refusal *refusal)
{
	wlr_log(server->policy->settings.locked ? WLR_ERROR : WLR_INFO, "Refused %s: %s", package->name,
	        refusal->message);
	wl_signal_emit(&server->events.refusal, &(struct server_refusal){package, params, refusal});
}

static void handle_tick(void *server)
{
	server_settle(server);
}

static void fill_random(void *data, void *buffer, size_t size)
{
	arc4random_buf(buffer, size);
}

struct server *server_create(const struct server_options *options)
{
	struct server *server = calloc(1, sizeof(*server));
	if (!server || !(server->display = wl_display_create())) {
		free(server);
		return NULL;
	}
	server->options = *options;
	server->loop = wl_display_get_event_loop(server->display);
	wl_list_init(&server->outputs);
	wl_list_init(&server->parts);
	struct wl_signal *signals = (struct wl_signal *)&server->events;
	for (size_t i = 0; i < sizeof(server->events) / sizeof(*signals); i++) {
		wl_signal_init(&signals[i]);
	}

	server->policy = policy_create(&(struct policy_host){.random = fill_random, .data = server});
	if (!clock_init(&server->clock, server->loop, handle_tick, server) || !server->policy) {
		server_destroy(server);
		return NULL;
	}
	return server;
}

void server_destroy(struct server *server)
{
	wl_display_destroy_clients(server->display);
	wlr_backend_destroy(server->backend);

	struct part *part, *next;
	wl_list_for_each (part, &server->parts, link) {
		hook_remove_all(part->hooks, part->hook_count);
	}
	wl_list_for_each_safe (part, next, &server->parts, link) {
		if (part->finish) {
			part->finish(part->body);
		}
		free(part);
	}

	clock_finish(&server->clock);
	if (server->policy) {
		policy_destroy(server->policy);
	}
	wl_display_destroy(server->display);
	free(server);
}
