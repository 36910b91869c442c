#include "compositor/privileged/foreign_toplevel.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"
#include "compositor/scene/task_list.h"
#include "ext-foreign-toplevel-list-v1-protocol.h"
#include "policy/desktop/task.h"
#include "policy/showing/keyguard.h"
#include "wlr-foreign-toplevel-management-unstable-v1-protocol.h"

#define FOREIGN_TOPLEVEL_VERSION 3
#define NAME_SIZE 1024

/* What differs between wlr's protocol and ext's, which only lists. */
struct dialect {
	const struct resource_class *manager, *handle;
	bool manages;
	void (*toplevel)(struct wl_resource *manager, struct wl_resource *handle);
	void (*title)(struct wl_resource *handle, const char *title);
	void (*app_id)(struct wl_resource *handle, const char *app_id);
	void (*done)(struct wl_resource *handle);
	void (*closed)(struct wl_resource *handle);
};

/* One binding of a global. It lasts until that and all its handles are destroyed. */
struct manager {
	const struct dialect *dialect;
	struct wl_resource *resource; /* NULL once the client wants no new handles */
	int references;
	struct gate gate;
	struct wl_list handles; /* handle.link */
	struct hook hooks[3];
};

/* It lasts until both its resource and its task are gone, so that no task is announced twice. */
struct handle {
	struct manager *manager;
	struct wl_resource *resource;
	struct view *task;
	struct wl_list link; /* manager.handles, while it has a task */

	/* What the client has been told. */
	char title[NAME_SIZE], app_id[NAME_SIZE];
	struct output *output;
	enum window_mode mode;
	bool minimized;
	bool front;
	struct hook hooks[2]; /* while it has an output */
};

/* Copies as many whole characters as fit. Returns whether that changed `name`. */
static bool update_name(char name[NAME_SIZE], const char *text)
{
	size_t length = strnlen(text, NAME_SIZE - 1);
	while (length > 0 && (text[length] & 0xc0) == 0x80) {
		length--;
	}
	bool changed = strlen(name) != length || memcmp(name, text, length) != 0;
	memcpy(name, text, length);
	name[length] = '\0';
	return changed;
}

static bool is_same_client(const struct handle *handle, struct wl_resource *resource)
{
	return wl_resource_get_client(resource) == wl_resource_get_client(handle->resource);
}

static void send_output(const struct handle *handle,
                        void (*send)(struct wl_resource *handle, struct wl_resource *output))
{
	struct wl_resource *output;
	wl_resource_for_each (output, &handle->output->wlr->resources) {
		if (is_same_client(handle, output)) {
			send(handle->resource, output);
		}
	}
}

static void leave_output(struct handle *handle)
{
	if (handle->output) {
		send_output(handle, zwlr_foreign_toplevel_handle_v1_send_output_leave);
		UNHOOK(handle);
		handle->output = NULL;
	}
}

static void handle_output_bind(void *owner, void *data)
{
	struct handle *handle = owner;
	const struct wlr_output_event_bind *event = data;
	if (is_same_client(handle, event->resource)) {
		zwlr_foreign_toplevel_handle_v1_send_output_enter(handle->resource, event->resource);
		zwlr_foreign_toplevel_handle_v1_send_done(handle->resource);
	}
}

static void handle_display_removed(void *owner, void *display)
{
	struct handle *handle = owner;
	if (handle->output->display == display) {
		leave_output(handle);
		zwlr_foreign_toplevel_handle_v1_send_done(handle->resource);
	}
}

static bool update_output(struct handle *handle)
{
	struct server *server = handle->task->server;
	struct output *output = output_find(server, handle->task->window->display->name);
	if (output == handle->output) {
		return false;
	}
	leave_output(handle);
	handle->output = output;
	if (output) {
		HOOK(handle, &output->wlr->events.bind, handle_output_bind);
		HOOK(handle, &server->events.display_removed, handle_display_removed);
		send_output(handle, zwlr_foreign_toplevel_handle_v1_send_output_enter);
	}
	return true;
}

static void send_state(const struct handle *handle)
{
	uint32_t states[3];
	size_t count = 0;
	if (handle->mode == MODE_MAXIMIZED) {
		states[count++] = ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_STATE_MAXIMIZED;
	} else if (handle->mode == MODE_FULLSCREEN &&
	           wl_resource_get_version(handle->resource) >=
	               ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_STATE_FULLSCREEN_SINCE_VERSION) {
		states[count++] = ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_STATE_FULLSCREEN;
	}
	if (handle->minimized) {
		states[count++] = ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_STATE_MINIMIZED;
	}
	if (handle->front) {
		states[count++] = ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_STATE_ACTIVATED;
	}
	struct wl_array array = {.size = count * sizeof(*states), .data = states};
	zwlr_foreign_toplevel_handle_v1_send_state(handle->resource, &array);
}

/* Sends what the client does not know yet. */
static void update(struct handle *handle, bool is_new)
{
	const struct view *task = handle->task;
	const struct dialect *dialect = handle->manager->dialect;
	bool changed = dialect->manages && update_output(handle);
	bool named = task_is_named_to(task->window, handle->manager->gate.package);
	if (update_name(handle->title, named ? view_title(task) : "") || is_new) {
		dialect->title(handle->resource, handle->title);
		changed = true;
	}
	if (update_name(handle->app_id, named ? view_app_id(task) : "") || is_new) {
		dialect->app_id(handle->resource, handle->app_id);
		changed = true;
	}
	if (dialect->manages && (handle->mode != task->window->placement.mode ||
	                         handle->front != task_list_is_front(task) ||
	                         handle->minimized != task->window->token->minimized || is_new)) {
		handle->mode = task->window->placement.mode;
		handle->minimized = task->window->token->minimized;
		handle->front = task_list_is_front(task);
		send_state(handle);
		changed = true;
	}
	if (changed) {
		dialect->done(handle->resource);
	}
}

static void close_handle(struct handle *handle)
{
	UNHOOK(handle);
	wl_list_remove(&handle->link);
	handle->task = NULL;
	if (handle->resource) {
		handle->manager->dialect->closed(handle->resource);
	} else {
		free(handle);
	}
}

static void close_all(struct manager *manager)
{
	struct handle *handle, *next;
	wl_list_for_each_safe (handle, next, &manager->handles, link) {
		close_handle(handle);
	}
}

static void unref_manager(struct manager *manager)
{
	if (--manager->references == 0) {
		close_all(manager);
		UNHOOK(manager);
		gate_finish(&manager->gate);
		free(manager);
	}
}

struct view *foreign_toplevel_task(struct wl_resource *handle)
{
	return ((struct handle *)wl_resource_get_user_data(handle))->task;
}

/* NULL if its requests do nothing: once the handle is closed, and under the keyguard. */
static struct view *task_of(struct wl_resource *handle)
{
	struct view *task = foreign_toplevel_task(handle);
	return task && !keyguard_is_up(task->server->policy) ? task : NULL;
}

static void switch_mode(struct wl_resource *handle, enum window_mode mode, bool on)
{
	struct view *task = task_of(handle);
	if (task) {
		task_request_mode(task->window, mode, on);
		server_settle(task->server);
	}
}

static void set_maximized(struct wl_client *client, struct wl_resource *handle)
{
	switch_mode(handle, MODE_MAXIMIZED, true);
}

static void unset_maximized(struct wl_client *client, struct wl_resource *handle)
{
	switch_mode(handle, MODE_MAXIMIZED, false);
}

/* The output is only a hint. A window fills the display that it is on. */
static void set_fullscreen(struct wl_client *client, struct wl_resource *handle,
                           struct wl_resource *output)
{
	switch_mode(handle, MODE_FULLSCREEN, true);
}

static void unset_fullscreen(struct wl_client *client, struct wl_resource *handle)
{
	switch_mode(handle, MODE_FULLSCREEN, false);
}

static void set_minimized(struct wl_client *client, struct wl_resource *handle)
{
	if (task_of(handle)) {
		task_list_minimize(task_of(handle));
	}
}

static void unset_minimized(struct wl_client *client, struct wl_resource *handle)
{
	if (task_of(handle) && task_of(handle)->window->token->minimized) {
		task_list_activate(task_of(handle));
	}
}

static void activate(struct wl_client *client, struct wl_resource *handle, struct wl_resource *seat)
{
	if (task_of(handle)) {
		task_list_activate(task_of(handle));
	}
}

static void close_task(struct wl_client *client, struct wl_resource *handle)
{
	if (task_of(handle)) {
		view_close(task_of(handle));
	}
}

/* Where a window would be minimized to. */
static void set_rectangle(struct wl_client *client, struct wl_resource *handle,
                          struct wl_resource *surface, int32_t x, int32_t y, int32_t width,
                          int32_t height)
{
	if (width < 0 || height < 0) {
		wl_resource_post_error(handle, ZWLR_FOREIGN_TOPLEVEL_HANDLE_V1_ERROR_INVALID_RECTANGLE,
		                       "the size %dx%d is negative", width, height);
	}
}

static void destroy_handle(struct wl_resource *resource)
{
	struct handle *handle = wl_resource_get_user_data(resource);
	struct manager *manager = handle->manager;
	UNHOOK(handle);
	handle->resource = NULL;
	if (!handle->task) {
		free(handle);
	}
	unref_manager(manager);
}

static const struct zwlr_foreign_toplevel_handle_v1_interface handle_requests = {
	.set_maximized = set_maximized,
	.unset_maximized = unset_maximized,
	.set_minimized = set_minimized,
	.unset_minimized = unset_minimized,
	.activate = activate,
	.close = close_task,
	.set_rectangle = set_rectangle,
	.destroy = resource_handle_destroy,
	.set_fullscreen = set_fullscreen,
	.unset_fullscreen = unset_fullscreen,
};

static const struct resource_class handle_class = {
	.interface = &zwlr_foreign_toplevel_handle_v1_interface,
	.implementation = &handle_requests,
	.data_size = sizeof(struct handle),
	.destroy = destroy_handle,
};

static void announce(struct view *task, void *data)
{
	struct manager *manager = data;
	if (!manager->resource || manager->gate.state != GATE_OPEN) {
		return;
	}
	struct wl_resource *resource =
		resource_create(manager->dialect->handle, wl_resource_get_client(manager->resource),
	                    wl_resource_get_version(manager->resource), 0);
	if (!resource) {
		return;
	}
	struct handle *handle = wl_resource_get_user_data(resource);
	handle->manager = manager;
	handle->resource = resource;
	handle->task = task;
	manager->references++;
	wl_list_insert(manager->handles.prev, &handle->link);
	manager->dialect->toplevel(manager->resource, resource);
	update(handle, true);
}

static struct handle *find_handle(struct manager *manager, const struct view *task)
{
	struct handle *handle;
	wl_list_for_each (handle, &manager->handles, link) {
		if (handle->task == task) {
			return handle;
		}
	}
	return NULL;
}

static void handle_task(void *manager, void *task)
{
	struct handle *handle = find_handle(manager, task);
	if (!handle) {
		announce(task, manager);
	} else if (handle->resource) {
		update(handle, false);
	}
}

static void handle_task_removed(void *manager, void *task)
{
	struct handle *handle = find_handle(manager, task);
	if (handle) {
		close_handle(handle);
	}
}

/* A task that moves may have come to another output. */
static void handle_window(void *manager, void *data)
{
	const struct server_change *change = data;
	struct view *view = change->window->data;
	if (view->is_task && (change->what & CHANGE_FRAME)) {
		handle_task(manager, view);
	}
}

static void follow_gate(struct gate *gate)
{
	struct manager *manager = wl_container_of(gate, manager, gate);
	close_all(manager);
	task_list_for_each(gate->server, announce, manager);
}

/* With the gate open all along, `system` may have come or gone. */
static void handle_permissions(void *owner, void *data)
{
	struct manager *manager = owner;
	struct handle *handle;
	wl_list_for_each (handle, &manager->handles, link) {
		if (handle->resource && handle->task->window) {
			update(handle, false);
		}
	}
}

static void stop(struct wl_client *client, struct wl_resource *manager)
{
	zwlr_foreign_toplevel_manager_v1_send_finished(manager);
	wl_resource_destroy(manager);
}

static void unbind(struct wl_resource *resource)
{
	struct manager *manager = wl_resource_get_user_data(resource);
	manager->resource = NULL;
	unref_manager(manager);
}

static const struct zwlr_foreign_toplevel_manager_v1_interface manager_requests = {.stop = stop};

static const struct resource_class manager_class = {
	.interface = &zwlr_foreign_toplevel_manager_v1_interface,
	.implementation = &manager_requests,
	.data_size = sizeof(struct manager),
	.destroy = unbind,
};

static const struct dialect wlr_dialect = {
	.manager = &manager_class,
	.handle = &handle_class,
	.manages = true,
	.toplevel = zwlr_foreign_toplevel_manager_v1_send_toplevel,
	.title = zwlr_foreign_toplevel_handle_v1_send_title,
	.app_id = zwlr_foreign_toplevel_handle_v1_send_app_id,
	.done = zwlr_foreign_toplevel_handle_v1_send_done,
	.closed = zwlr_foreign_toplevel_handle_v1_send_closed,
};

static void stop_list(struct wl_client *client, struct wl_resource *list)
{
	struct manager *manager = wl_resource_get_user_data(list);
	if (manager->resource) {
		manager->resource = NULL;
		ext_foreign_toplevel_list_v1_send_finished(list);
	}
}

/* Its identifier is the id that the control socket knows it by. */
static void send_listed(struct wl_resource *list, struct wl_resource *resource)
{
	const struct handle *handle = wl_resource_get_user_data(resource);
	char identifier[32];
	snprintf(identifier, sizeof(identifier), "%" PRIu64, handle->task->window->id);
	ext_foreign_toplevel_list_v1_send_toplevel(list, resource);
	ext_foreign_toplevel_handle_v1_send_identifier(resource, identifier);
}

static const struct resource_class list_class = {
	.interface = &ext_foreign_toplevel_list_v1_interface,
	.implementation =
		&(const struct ext_foreign_toplevel_list_v1_interface){stop_list, resource_handle_destroy},
	.data_size = sizeof(struct manager),
	.destroy = unbind,
};

static const struct resource_class listed_class = {
	.interface = &ext_foreign_toplevel_handle_v1_interface,
	.implementation =
		&(const struct ext_foreign_toplevel_handle_v1_interface){resource_handle_destroy},
	.data_size = sizeof(struct handle),
	.destroy = destroy_handle,
};

static const struct dialect ext_dialect = {
	.manager = &list_class,
	.handle = &listed_class,
	.toplevel = send_listed,
	.title = ext_foreign_toplevel_handle_v1_send_title,
	.app_id = ext_foreign_toplevel_handle_v1_send_app_id,
	.done = ext_foreign_toplevel_handle_v1_send_done,
	.closed = ext_foreign_toplevel_handle_v1_send_closed,
};

/* Neither protocol has a request for the list: to bind is to ask for it. */
static void subscribe(struct server *server, const struct dialect *dialect,
                      struct wl_client *client, uint32_t version, uint32_t id)
{
	struct wl_resource *resource = resource_create(dialect->manager, client, (int)version, id);
	if (!resource) {
		return;
	}
	struct manager *manager = wl_resource_get_user_data(resource);
	manager->dialect = dialect;
	manager->resource = resource;
	manager->references = 1;
	wl_list_init(&manager->handles);
	if (dialect->manages) {
		gate_init(&manager->gate, server, client, PERMISSION_SYSTEM, follow_gate);
		gate_knock(&manager->gate, "listing and managing windows");
		HOOK(manager, &server->events.window, handle_window);
	} else {
		/* Capture tools bind this whatever they are about to do, and the portal as it starts. */
		gate_init(&manager->gate, server, client, PERMISSION_CAPTURE, follow_gate);
		gate_excuse(&manager->gate, task_may_list);
		gate_mention(&manager->gate, "listing windows");
		HOOK(manager, &server->events.permissions, handle_permissions);
	}
	HOOK(manager, &server->events.task, handle_task);
	HOOK(manager, &server->events.task_removed, handle_task_removed);
	follow_gate(&manager->gate);
}

static void bind_manager(struct wl_client *client, void *server, uint32_t version, uint32_t id)
{
	subscribe(server, &wlr_dialect, client, version, id);
}

static void bind_list(struct wl_client *client, void *server, uint32_t version, uint32_t id)
{
	subscribe(server, &ext_dialect, client, version, id);
}

bool foreign_toplevel_start(struct server *server)
{
	return wl_global_create(server->display, manager_class.interface, FOREIGN_TOPLEVEL_VERSION,
	                        server, bind_manager) &&
	       wl_global_create(server->display, list_class.interface, 1, server, bind_list);
}
