#include "compositor/server/server.h"

#include <stdalign.h>
#include <stdlib.h>
#include <unistd.h>
#include <wlr/backend.h>
#include <wlr/render/allocator.h>
#include <wlr/render/pixman.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/log.h>

#define COMPOSITOR_VERSION 6

struct part {
	struct wl_list link;
	struct hook *hooks;
	size_t hook_count;
	void (*finish)(void *part);
	alignas(int64_t) char body[];
};

/* One for each surface. */
struct relay {
	struct server *server;
	struct hook hooks[2];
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

int64_t server_read_clock(clockid_t clock)
{
	struct timespec now;
	clock_gettime(clock, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

uint32_t server_event_time(void)
{
	return (uint32_t)server_read_clock(CLOCK_MONOTONIC);
}

int64_t server_now(const struct server *server)
{
	return server->clock.offset + (server->clock.frozen ? 0 : server_read_clock(CLOCK_MONOTONIC));
}

static struct server_alarm *next_alarm(struct server *server)
{
	struct server_alarm *alarm, *next = NULL;
	wl_list_for_each (alarm, &server->clock.alarms, link) {
		next = !next || alarm->time < next->time ? alarm : next;
	}
	return next;
}

static void arm_timer(struct server *server)
{
	const struct server_alarm *alarm = next_alarm(server);
	int64_t deadline = policy_deadline(server->policy);
	deadline = alarm && alarm->time < deadline ? alarm->time : deadline;
	if (server->clock.frozen && deadline > server_now(server)) {
		deadline = TIME_NEVER;
	}
	if (deadline != server->clock.deadline) {
		server->clock.deadline = deadline;
		int delay = deadline == TIME_NEVER ? 0 : clamp(deadline - server_now(server), 1, INT32_MAX);
		wl_event_source_timer_update(server->clock.timer, delay);
	}
}

void server_set_alarm(struct server *server, struct server_alarm *alarm, int64_t time)
{
	if (alarm->link.next) {
		wl_list_remove(&alarm->link);
	}
	alarm->time = time;
	if (time != TIME_NEVER) {
		wl_list_insert(&server->clock.alarms, &alarm->link);
	}
	arm_timer(server);
}

static int handle_timer(void *data)
{
	struct server *server = data;
	int64_t now = server_now(server);
	server->clock.deadline = 0;
	for (struct server_alarm *alarm; (alarm = next_alarm(server)) && alarm->time <= now;) {
		wl_list_remove(&alarm->link);
		alarm->ring(alarm);
	}
	server_settle(server);
	return 0;
}

void server_set_clock(struct server *server, int64_t now, bool frozen)
{
	server->clock.frozen = frozen;
	server->clock.offset = now - (frozen ? 0 : server_read_clock(CLOCK_MONOTONIC));
	handle_timer(server);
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
	arm_timer(server);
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
	wlr_log(WLR_INFO, "Refused %s: %s", package->name, refusal->message);
	wl_signal_emit(&server->events.refusal, &(struct server_refusal){package, params, refusal});
}

static void fill_random(void *data, void *buffer, size_t size)
{
	arc4random_buf(buffer, size);
}

static void handle_message(void *data, enum wl_protocol_logger_type type,
                           const struct wl_protocol_logger_message *message)
{
	struct server *server = data;
	if (type == WL_PROTOCOL_LOGGER_REQUEST) {
		wl_signal_emit(&server->events.request, (void *)message);
	}
}

static void relay_commit(void *relay, void *surface)
{
	wl_signal_emit(&((struct relay *)relay)->server->events.commit, surface);
}

static void end_relay(void *owner, void *data)
{
	struct relay *relay = owner;
	UNHOOK(relay);
	free(relay);
}

static void handle_new_surface(void *server, void *data)
{
	struct wlr_surface *surface = data;
	struct relay *relay = calloc(1, sizeof(*relay));
	if (!relay) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	relay->server = server;
	HOOK(relay, &surface->events.commit, relay_commit);
	HOOK(relay, &surface->events.destroy, end_relay);
}

static void handle_new_output(void *owner, void *output)
{
	struct server *server = owner;
	wl_signal_emit(&server->events.new_output, output);
}

static void handle_new_input(void *owner, void *device)
{
	struct server *server = owner;
	wl_signal_emit(&server->events.new_input, device);
}

static void handle_backend_destroy(void *owner, void *data)
{
	struct server *server = owner;
	UNHOOK(server);
	server->backend = NULL;
	wl_display_terminate(server->display);
}

/* On a machine with no GPU, wlroots would log an error before it settles for software. */
static struct wlr_renderer *create_renderer(struct wlr_backend *backend)
{
	bool has_choice = getenv("WLR_RENDERER") || access("/dev/dri", F_OK) == 0;
	return has_choice ? wlr_renderer_autocreate(backend) : wlr_pixman_renderer_create();
}

static bool create_trees(struct server *server)
{
	struct wlr_scene_tree *root = &server->scene->tree;
	if (!(server->trees.covered = wlr_scene_tree_create(root))) {
		return false;
	}
	wlr_scene_node_set_enabled(&server->trees.covered->node, false);
	return (server->trees.background = wlr_scene_tree_create(root)) &&
	       (server->trees.windows = wlr_scene_tree_create(root)) &&
	       (server->trees.drag_icon = wlr_scene_tree_create(root));
}

static bool create_graphics(struct server *server)
{
	server->backend = wlr_backend_autocreate(server->loop, &server->session);
	if (!server->backend) {
		wlr_log(WLR_ERROR, "Cannot open a display; --backend headless needs none");
		return false;
	}
	HOOK(server, &server->backend->events.new_output, handle_new_output);
	HOOK(server, &server->backend->events.new_input, handle_new_input);
	HOOK(server, &server->backend->events.destroy, handle_backend_destroy);

	server->renderer = create_renderer(server->backend);
	if (!server->renderer || !wlr_renderer_init_wl_display(server->renderer, server->display)) {
		wlr_log(WLR_ERROR, "Cannot start a renderer; WLR_RENDERER=pixman needs no GPU");
		return false;
	}
	server->allocator = wlr_allocator_autocreate(server->backend, server->renderer);
	server->compositor =
		wlr_compositor_create(server->display, COMPOSITOR_VERSION, server->renderer);
	if (server->compositor) {
		HOOK(server, &server->compositor->events.new_surface, handle_new_surface);
	}
	server->layout = wlr_output_layout_create(server->display);
	server->scene = wlr_scene_create();
	return server->allocator && server->compositor && server->layout && server->scene &&
	       create_trees(server);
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
	wl_list_init(&server->clock.alarms);
	struct wl_signal *signals = (struct wl_signal *)&server->events;
	for (size_t i = 0; i < sizeof(server->events) / sizeof(*signals); i++) {
		wl_signal_init(&signals[i]);
	}

	server->clock.deadline = TIME_NEVER;
	server->clock.timer = wl_event_loop_add_timer(server->loop, handle_timer, server);
	server->policy = policy_create(&(struct policy_host){.random = fill_random, .data = server});
	server->logger = wl_display_add_protocol_logger(server->display, handle_message, server);
	if (!server->clock.timer || !server->logger || !server->policy || !create_graphics(server)) {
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

	if (server->scene) {
		wlr_scene_node_destroy(&server->scene->tree.node);
	}
	if (server->clock.timer) {
		wl_event_source_remove(server->clock.timer);
	}
	if (server->logger) {
		wl_protocol_logger_destroy(server->logger);
	}
	if (server->policy) {
		policy_destroy(server->policy);
	}
	wlr_allocator_destroy(server->allocator);
	wlr_renderer_destroy(server->renderer);
	wl_display_destroy(server->display);
	free(server);
}
