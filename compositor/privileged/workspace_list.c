#include "compositor/privileged/workspace_list.h"

#include <stdio.h>
#include <stdlib.h>
#include <wlr/util/log.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"
#include "ext-workspace-v1-protocol.h"
#include "policy/desktop/workspace.h"
#include "policy/showing/keyguard.h"
#include "policy/showing/occupancy.h"

#define MAX_MANAGERS 32 /* of one package */

struct workspace_list {
	struct server *server;
	struct workspace_summary summary; /* as the bars have been told */
	struct wl_list managers;
	struct hook hooks[4];
};

/* One binding of the global. Its handles have it as their data, or NULL once they are removed. */
struct manager {
	struct workspace_list *list;
	struct wl_list link;
	struct wl_resource *resource;
	struct gate gate;
	/* Each is NULL while the gate is not open, and if the client has destroyed it. */
	struct wl_resource *group, *handles[LIMIT_WORKSPACES + 1];
	int wanted; /* the workspace that the next commit goes to, or 0 */
};

/* Lives as long as its wlr_output. */
struct output_watch {
	struct workspace_list *list;
	struct hook hooks[2];
};

static int number_of(const struct manager *manager, const struct wl_resource *handle)
{
	for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
		if (manager->handles[number] == handle) {
			return number;
		}
	}
	return 0;
}

static void forget(struct wl_resource *resource)
{
	struct manager *manager = wl_resource_get_user_data(resource);
	if (manager && resource == manager->group) {
		manager->group = NULL;
	} else if (manager) {
		manager->handles[number_of(manager, resource)] = NULL;
	}
}

static void activate(struct wl_client *client, struct wl_resource *handle)
{
	struct manager *manager = wl_resource_get_user_data(handle);
	if (manager) {
		manager->wanted = number_of(manager, handle);
	}
}

/* These three are for capabilities that are never announced. */
static void ignore(struct wl_client *client, struct wl_resource *handle)
{
}

static void assign(struct wl_client *client, struct wl_resource *handle, struct wl_resource *group)
{
}

static void create_workspace(struct wl_client *client, struct wl_resource *group, const char *name)
{
}

static const struct resource_class handle_class = {
	.interface = &ext_workspace_handle_v1_interface,
	.implementation =
		&(const struct ext_workspace_handle_v1_interface){resource_handle_destroy, activate, ignore,
                                                          assign, ignore},
	.destroy = forget,
};

static const struct resource_class group_class = {
	.interface = &ext_workspace_group_handle_v1_interface,
	.implementation =
		&(const struct ext_workspace_group_handle_v1_interface){create_workspace,
                                                                resource_handle_destroy},
	.destroy = forget,
};

static uint32_t state_of(struct workspace_summary summary, int number)
{
	return (number == summary.current ? EXT_WORKSPACE_HANDLE_V1_STATE_ACTIVE : 0) |
	       (summary.calling & 1U << number ? EXT_WORKSPACE_HANDLE_V1_STATE_URGENT : 0) |
	       (summary.used & 1U << number ? 0 : EXT_WORKSPACE_HANDLE_V1_STATE_HIDDEN);
}

static bool is_public(const struct output *output)
{
	return output && output->display && !output->display->private;
}

static bool shares_client(const struct manager *manager, struct wl_resource *output)
{
	return manager->group &&
	       wl_resource_get_client(output) == wl_resource_get_client(manager->group);
}

static void send_output(const struct manager *manager, const struct output *output,
                        void (*send)(struct wl_resource *group, struct wl_resource *output))
{
	struct wl_resource *resource;
	wl_resource_for_each (resource, &output->wlr->resources) {
		if (shares_client(manager, resource)) {
			send(manager->group, resource);
		}
	}
}

static struct wl_resource *create_part(struct manager *manager, const struct resource_class *class)
{
	struct wl_resource *part =
		resource_create(class, wl_resource_get_client(manager->resource), 1, 0);
	if (part) {
		wl_resource_set_user_data(part, manager);
	}
	return part;
}

static void announce_workspace(struct manager *manager, int number)
{
	struct wl_resource *handle = manager->handles[number] = create_part(manager, &handle_class);
	if (!handle) {
		return;
	}
	char name[16];
	snprintf(name, sizeof(name), "%d", number);
	uint32_t position = number - 1;
	ext_workspace_manager_v1_send_workspace(manager->resource, handle);
	ext_workspace_handle_v1_send_id(handle, name);
	ext_workspace_handle_v1_send_name(handle, name);
	ext_workspace_handle_v1_send_coordinates(
		handle, &(struct wl_array){.size = sizeof(position), .data = &position});
	ext_workspace_handle_v1_send_capabilities(
		handle, EXT_WORKSPACE_HANDLE_V1_WORKSPACE_CAPABILITIES_ACTIVATE);
	ext_workspace_handle_v1_send_state(handle, state_of(manager->list->summary, number));
	ext_workspace_group_handle_v1_send_workspace_enter(manager->group, handle);
}

static void announce(struct manager *manager)
{
	if (!(manager->group = create_part(manager, &group_class))) {
		return;
	}
	ext_workspace_manager_v1_send_workspace_group(manager->resource, manager->group);
	ext_workspace_group_handle_v1_send_capabilities(manager->group, 0);
	const struct output *output;
	wl_list_for_each (output, &manager->list->server->outputs, link) {
		if (is_public(output)) {
			send_output(manager, output, ext_workspace_group_handle_v1_send_output_enter);
		}
	}
	for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
		announce_workspace(manager, number);
	}
	ext_workspace_manager_v1_send_done(manager->resource);
}

/* Leaves the handles inert. */
static void let_go(struct manager *manager)
{
	for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
		if (manager->handles[number]) {
			wl_resource_set_user_data(manager->handles[number], NULL);
			manager->handles[number] = NULL;
		}
	}
	if (manager->group) {
		wl_resource_set_user_data(manager->group, NULL);
		manager->group = NULL;
	}
	manager->wanted = 0;
}

static void withdraw(struct manager *manager)
{
	bool any = manager->group;
	for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
		struct wl_resource *handle = manager->handles[number];
		if (handle && manager->group) {
			ext_workspace_group_handle_v1_send_workspace_leave(manager->group, handle);
		}
		if (handle) {
			ext_workspace_handle_v1_send_removed(handle);
			any = true;
		}
	}
	if (manager->group) {
		ext_workspace_group_handle_v1_send_removed(manager->group);
	}
	if (any) {
		ext_workspace_manager_v1_send_done(manager->resource);
	}
	let_go(manager);
}

static void follow_gate(struct gate *gate)
{
	struct manager *manager = wl_container_of(gate, manager, gate);
	withdraw(manager);
	if (gate->state == GATE_OPEN) {
		announce(manager);
	}
}

static void commit(struct wl_client *client, struct wl_resource *resource)
{
	struct manager *manager = wl_resource_get_user_data(resource);
	struct server *server = manager->list->server;
	int wanted = manager->wanted;
	manager->wanted = 0;
	if (wanted && !keyguard_is_up(server->policy)) {
		workspace_switch(server->policy, wanted, &(struct refusal){0});
		server_settle(server);
	}
}

static void stop(struct wl_client *client, struct wl_resource *resource)
{
	ext_workspace_manager_v1_send_finished(resource);
	wl_resource_destroy(resource);
}

static void unbind(struct wl_resource *resource)
{
	struct manager *manager = wl_resource_get_user_data(resource);
	let_go(manager);
	gate_finish(&manager->gate);
	wl_list_remove(&manager->link);
	free(manager);
}

static const struct resource_class manager_class = {
	.interface = &ext_workspace_manager_v1_interface,
	.implementation = &(const struct ext_workspace_manager_v1_interface){commit, stop},
	.data_size = sizeof(struct manager),
	.destroy = unbind,
};

static int count_managers(const struct workspace_list *list, const struct package *package)
{
	int count = 0;
	const struct manager *manager;
	wl_list_for_each (manager, &list->managers, link) {
		count += manager->gate.package == package;
	}
	return count;
}

static void bind_manager(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct workspace_list *list = data;
	struct wl_resource *resource = resource_create(&manager_class, client, (int)version, id);
	if (!resource) {
		return;
	}
	struct manager *manager = wl_resource_get_user_data(resource);
	manager->list = list;
	manager->resource = resource;
	wl_list_insert(&list->managers, &manager->link);
	gate_init(&manager->gate, list->server, client, PERMISSION_SYSTEM, follow_gate);
	if (count_managers(list, manager->gate.package) > MAX_MANAGERS) {
		wlr_log(WLR_INFO, "A package may have %d lists of workspaces at once", MAX_MANAGERS);
		stop(client, resource);
		return;
	}
	gate_knock(&manager->gate, "listing and switching workspaces");
	follow_gate(&manager->gate);
}

static void handle_settled(void *owner, void *data)
{
	struct workspace_list *list = owner;
	struct workspace_summary before = list->summary;
	list->summary = occupancy_summary(list->server->policy);
	if (occupancy_same(before, list->summary)) {
		return;
	}
	struct manager *manager;
	wl_list_for_each (manager, &list->managers, link) {
		for (int number = 1; number <= LIMIT_WORKSPACES; number++) {
			uint32_t state = state_of(list->summary, number);
			if (manager->handles[number] && state != state_of(before, number)) {
				ext_workspace_handle_v1_send_state(manager->handles[number], state);
			}
		}
		if (manager->gate.state == GATE_OPEN) {
			ext_workspace_manager_v1_send_done(manager->resource);
		}
	}
}

static void tell_of_display(const struct workspace_list *list, const struct display *display,
                            void (*send)(struct wl_resource *group, struct wl_resource *output))
{
	const struct output *output = output_find(list->server, display->name);
	const struct manager *manager;
	wl_list_for_each (manager, &list->managers, link) {
		if (is_public(output) && manager->group) {
			send_output(manager, output, send);
			ext_workspace_manager_v1_send_done(manager->resource);
		}
	}
}

static void handle_display_added(void *list, void *display)
{
	tell_of_display(list, display, ext_workspace_group_handle_v1_send_output_enter);
}

static void handle_display_removed(void *list, void *display)
{
	tell_of_display(list, display, ext_workspace_group_handle_v1_send_output_leave);
}

static void handle_output_bind(void *owner, void *data)
{
	const struct output_watch *watch = owner;
	const struct wlr_output_event_bind *event = data;
	const struct manager *manager;
	wl_list_for_each (manager, &watch->list->managers, link) {
		if (is_public(event->output->data) && shares_client(manager, event->resource)) {
			ext_workspace_group_handle_v1_send_output_enter(manager->group, event->resource);
			ext_workspace_manager_v1_send_done(manager->resource);
		}
	}
}

static void end_watch(void *owner, void *data)
{
	struct output_watch *watch = owner;
	UNHOOK(watch);
	free(watch);
}

static void handle_new_output(void *list, void *data)
{
	struct wlr_output *output = data;
	struct output_watch *watch = calloc(1, sizeof(*watch));
	if (watch) {
		watch->list = list;
		HOOK(watch, &output->events.bind, handle_output_bind);
		HOOK(watch, &output->events.destroy, end_watch);
	}
}

bool workspace_list_start(struct server *server)
{
	struct workspace_list *list = SERVER_ADD_PART(server, struct workspace_list, NULL);
	if (!list) {
		return false;
	}
	list->server = server;
	list->summary = occupancy_summary(server->policy);
	wl_list_init(&list->managers);
	HOOK(list, &server->events.settled, handle_settled);
	HOOK(list, &server->events.display_added, handle_display_added);
	HOOK(list, &server->events.display_removed, handle_display_removed);
	HOOK(list, &server->events.new_output, handle_new_output);
	return wl_global_create(server->display, manager_class.interface, 1, list, bind_manager);
}
