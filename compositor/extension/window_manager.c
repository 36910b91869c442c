#include "compositor/extension/window_manager.h"

#include <stdlib.h>
#include <wayland-server-protocol.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/gate.h"
#include "compositor/extension/window_requests.h"
#include "fanlight-window-v1-protocol.h"
#include "policy/model/package.h"
#include "policy/requests/client.h"
#include "policy/windows/window.h"

struct window_manager {
	struct server *server;
	struct wl_list resources;
	struct hook hooks[2];
};

/* One client's binding of the manager. */
struct binding {
	struct server *server;
	enum permission_state sent[PERMISSION_COUNT];
};

static struct server *server_of(struct wl_resource *manager)
{
	return ((struct binding *)wl_resource_get_user_data(manager))->server;
}

/* A token's resource points at the token, and the token's `data` back, until either ends. */
static void destroy_token(struct wl_resource *resource)
{
	struct token *token = wl_resource_get_user_data(resource);
	if (token) {
		struct server *server = token->policy->host.data;
		token->data = NULL;
		window_revoke_token(token);
		server_settle(server);
	}
}

static const struct resource_class token_class = {
	.interface = &fanlight_token_v1_interface,
	.implementation = &(const struct fanlight_token_v1_interface){resource_handle_destroy},
	.destroy = destroy_token,
};

static void handle_token(void *owner, void *data)
{
	const struct server_change *change = data;
	struct wl_resource *resource = change->token->data;
	if (!resource) {
		return;
	}
	if (change->what & CHANGE_REMOVED) {
		wl_resource_set_user_data(resource, NULL);
		fanlight_token_v1_send_revoked(resource);
	} else if (change->token == change->token->policy->front_activity) {
		fanlight_token_v1_send_resumed(resource);
	} else {
		fanlight_token_v1_send_paused(resource);
	}
}

/* `type` is NULL for an activity. */
static void mint(struct wl_resource *manager, uint32_t id, const uint32_t *type)
{
	struct client *client = connection_client_of(manager);
	struct wl_resource *resource = resource_create(&token_class, wl_resource_get_client(manager),
	                                               wl_resource_get_version(manager), id);
	if (!resource) {
		return;
	}
	struct refusal refusal;
	struct token *token = type ? client_create_token(client, *type, &refusal)
	                           : client_start_activity(client, &refusal);
	if (!token) {
		fanlight_token_v1_send_refused(resource, refusal.result, refusal.reason, refusal.message);
		return;
	}
	token->data = resource;
	wl_resource_set_user_data(resource, token);
	fanlight_token_v1_send_minted(resource, token->text);
}

static void start_activity(struct wl_client *client, struct wl_resource *manager, uint32_t id)
{
	mint(manager, id, NULL);
}

static void create_token(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                         uint32_t type)
{
	mint(manager, id, &type);
}

static void get_window(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                       struct wl_resource *surface)
{
	window_requests_create(server_of(manager), manager, id, wlr_surface_from_resource(surface));
}

static void create_window(struct wl_client *client, struct wl_resource *manager, uint32_t id)
{
	window_requests_create(server_of(manager), manager, id, NULL);
}

/* How many permissions there are in the version that the client has bound. */
static uint32_t count_known(struct wl_resource *manager)
{
	return wl_resource_get_version(manager) >=
	               FANLIGHT_WINDOW_MANAGER_V1_PERMISSION_PIN_SINCE_VERSION
	           ? PERMISSION_COUNT
	           : PERMISSION_PIN;
}

/* The wl_callback of a permission request. */
struct question {
	struct gate gate;
	struct wl_resource *callback;
};

static void destroy_question(struct wl_resource *callback)
{
	struct question *question = wl_resource_get_user_data(callback);
	gate_finish(&question->gate);
	free(question);
}

static void answer_question(struct gate *gate)
{
	struct question *question = wl_container_of(gate, question, gate);
	wl_callback_send_done(question->callback,
	                      gate->state == GATE_OPEN ? STATE_GRANTED : STATE_DENIED);
	wl_resource_destroy(question->callback);
}

static void request_permission(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                               uint32_t permission)
{
	static const struct resource_class question_class = {
		.interface = &wl_callback_interface,
		.data_size = sizeof(struct question),
		.destroy = destroy_question,
	};
	struct wl_resource *callback = resource_create(&question_class, client, 1, id);
	if (!callback) {
		return;
	}
	struct question *question = wl_resource_get_user_data(callback);
	question->callback = callback;
	question->gate.state = GATE_SHUT;
	if (permission < count_known(manager)) {
		gate_init(&question->gate, server_of(manager), client, permission, answer_question);
		gate_knock(&question->gate, "an app's request");
	}
	if (question->gate.state != GATE_WAITING) {
		answer_question(&question->gate);
	}
}

static void destroy_manager(struct wl_resource *manager)
{
	resource_unlink(manager);
	free(wl_resource_get_user_data(manager));
}

static const struct fanlight_window_manager_v1_interface manager_requests = {
	.destroy = resource_handle_destroy,
	.get_window = get_window,
	.start_activity = start_activity,
	.create_token = create_token,
	.request_permission = request_permission,
	.create_window = create_window,
};

static const struct resource_class manager_class = {
	.interface = &fanlight_window_manager_v1_interface,
	.implementation = &manager_requests,
	.data_size = sizeof(struct binding),
	.destroy = destroy_manager,
};

static void send_permissions(struct wl_resource *manager, const struct package *package, bool all)
{
	struct binding *binding = wl_resource_get_user_data(manager);
	for (enum permission permission = 0; permission < count_known(manager); permission++) {
		enum permission_state state = package_state(package, permission);
		if (all || state != binding->sent[permission]) {
			binding->sent[permission] = state;
			fanlight_window_manager_v1_send_permission(manager, permission, state);
		}
	}
}

static void handle_package(void *owner, void *data)
{
	struct window_manager *manager = owner;
	const struct server_change *change = data;
	struct wl_resource *resource;
	wl_resource_for_each (resource, &manager->resources) {
		struct client *client = connection_client_of(resource);
		if (client && client->package == change->package) {
			send_permissions(resource, change->package, false);
		}
	}
}

static void bind_manager(struct wl_client *wl_client, void *data, uint32_t version, uint32_t id)
{
	struct window_manager *manager = data;
	struct client *client = connection_client(wl_client);
	struct wl_resource *resource =
		client ? resource_create(&manager_class, wl_client, (int)version, id) : NULL;
	if (resource) {
		((struct binding *)wl_resource_get_user_data(resource))->server = manager->server;
		wl_list_insert(&manager->resources, wl_resource_get_link(resource));
		fanlight_window_manager_v1_send_package(resource, client->package->name);
		send_permissions(resource, client->package, true);
	}
}

bool window_manager_start(struct server *server)
{
	struct window_manager *manager = SERVER_ADD_PART(server, struct window_manager, NULL);
	if (!manager) {
		return false;
	}
	manager->server = server;
	wl_list_init(&manager->resources);
	HOOK(manager, &server->events.token, handle_token);
	HOOK(manager, &server->events.package, handle_package);
	return wl_global_create(server->display, manager_class.interface, 2, manager, bind_manager);
}
