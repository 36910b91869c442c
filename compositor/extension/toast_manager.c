#include "compositor/extension/toast_manager.h"

#include <stdlib.h>
#include <string.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "fanlight-toast-v1-protocol.h"
#include "policy/model/package.h"
#include "policy/requests/toast.h"

struct toast_manager {
	struct hook hooks[1];
};

/* A fanlight_toast_v1. It is its toast's `data`. */
struct toast_object {
	struct server *server;
	struct wl_resource *resource;
	struct package *package; /* whom it counts against */
	struct user user;
	struct toast *toast; /* NULL unless it is in the queue */
	bool shown;
	char *key;
};

static void tell_shown(struct toast_object *object)
{
	if (!object->shown) {
		object->shown = true;
		fanlight_toast_v1_send_shown(object->resource);
	}
}

static void handle_toast(void *owner, void *data)
{
	const struct server_change *change = data;
	const struct toast *toast = change->toast;
	struct toast_object *object = toast->data;
	if (!object) {
		return;
	}
	if ((change->what & CHANGE_TURN) && toast->token && !toast->text) {
		fanlight_toast_v1_send_show(object->resource, toast->token->text);
	}
	if (change->what & CHANGE_SHOWN) {
		tell_shown(object);
	}
	if (change->what & CHANGE_CANCELLED) {
		fanlight_toast_v1_send_cancelled(object->resource, toast->cancellation);
	} else if (change->what & CHANGE_REMOVED) {
		fanlight_toast_v1_send_hidden(object->resource);
	}
	if (change->what & CHANGE_REMOVED) {
		object->toast = NULL;
		object->shown = false;
	}
}

static void cancel(struct wl_client *client, struct wl_resource *resource)
{
	struct toast_object *object = wl_resource_get_user_data(resource);
	if (object->toast) {
		toast_cancel(object->toast, CANCELLATION_REQUESTED);
		server_settle(object->server);
	}
}

/* A text takes over the toast itself, so that one on screen changes in place. */
static void replace(struct toast_object *object, struct toast *old, const char *text)
{
	struct toast_object *owner = old->data;
	if (!text || !old->text || object->toast) {
		toast_cancel(old, CANCELLATION_REPLACED);
		return;
	}
	if (owner) {
		owner->toast = NULL;
		owner->shown = false;
		fanlight_toast_v1_send_cancelled(owner->resource, CANCELLATION_REPLACED);
	}
	object->toast = old;
	old->data = object;
}

static bool submit(struct toast_object *object, const struct toast_request *request,
                   struct refusal *refusal)
{
	struct toast *namesake = toast_find(request);
	if (namesake && namesake != object->toast) {
		replace(object, namesake, request->text);
	}
	if (object->toast) {
		return toast_enqueue_again(object->toast, request, refusal);
	}
	object->toast = toast_enqueue(request, refusal);
	if (object->toast) {
		object->toast->data = object;
	}
	return object->toast;
}

static void enqueue(struct wl_client *wl_client, struct wl_resource *resource, const char *text,
                    uint32_t duration)
{
	struct toast_object *object = wl_resource_get_user_data(resource);
	if (duration > FANLIGHT_TOAST_V1_DURATION_LONG) {
		wl_resource_post_error(resource, FANLIGHT_TOAST_V1_ERROR_INVALID_DURATION,
		                       "duration %u is neither short (0) nor long (1)", duration);
		return;
	}
	struct client *client = connection_client(wl_client);
	if (object->toast && !object->toast->text != !text) {
		cancel(wl_client, resource);
	}

	struct toast_request request = {
		.package = object->package,
		.text = text,
		.client = client,
		.duration = duration == FANLIGHT_TOAST_V1_DURATION_LONG ? TOAST_LONG : TOAST_SHORT,
		.user = &object->user,
		.key = object->key,
	};
	struct refusal refusal;
	if (submit(object, &request, &refusal)) {
		fanlight_toast_v1_send_queued(resource);
		if (object->toast->drawn) {
			tell_shown(object);
		}
		server_settle(object->server);
	} else {
		server_settle(object->server);
		fanlight_toast_v1_send_refused(resource, refusal.reason, refusal.message);
		server_report_refusal(object->server, object->package, NULL, &refusal);
	}
}

static void set_key(struct wl_client *client, struct wl_resource *resource, const char *key)
{
	struct toast_object *object = wl_resource_get_user_data(resource);
	free(object->key);
	/* One byte too many is enough for the policy to refuse. */
	object->key = key ? strndup(key, LIMIT_TOAST_KEY + 1) : NULL;
	if (key && !object->key) {
		wl_resource_post_no_memory(resource);
	}
}

static void destroy_toast(struct wl_resource *resource)
{
	struct toast_object *object = wl_resource_get_user_data(resource);
	if (object->toast) {
		object->toast->data = NULL;
		if (!object->toast->text) {
			cancel(NULL, resource);
		}
	}
	package_unref(object->package);
	free(object->key);
	free(object);
}

static const struct fanlight_toast_v1_interface toast_requests = {
	.destroy = resource_handle_destroy,
	.enqueue = enqueue,
	.cancel = cancel,
	.set_key = set_key,
};

static const struct resource_class toast_class = {
	.interface = &fanlight_toast_v1_interface,
	.implementation = &toast_requests,
	.data_size = sizeof(struct toast_object),
	.destroy = destroy_toast,
};

static void create_toast(struct wl_client *client, struct wl_resource *manager, uint32_t id)
{
	struct wl_resource *resource =
		resource_create(&toast_class, client, wl_resource_get_version(manager), id);
	if (resource) {
		const struct client *sender = connection_client(client);
		struct toast_object *object = wl_resource_get_user_data(resource);
		object->server = wl_resource_get_user_data(manager);
		object->resource = resource;
		object->user = sender->user;
		object->package = package_ref(sender->package);
	}
}

static void cancel_all(struct wl_client *client, struct wl_resource *manager)
{
	toast_cancel_all(connection_client(client));
	server_settle(wl_resource_get_user_data(manager));
}

static const struct fanlight_toast_manager_v1_interface manager_requests = {
	.destroy = resource_handle_destroy,
	.create_toast = create_toast,
	.cancel_all = cancel_all,
};

static const struct resource_class manager_class = {
	.interface = &fanlight_toast_manager_v1_interface,
	.implementation = &manager_requests,
};

static void bind_manager(struct wl_client *client, void *server, uint32_t version, uint32_t id)
{
	struct wl_resource *resource = connection_client(client)
	                                   ? resource_create(&manager_class, client, (int)version, id)
	                                   : NULL;
	if (resource) {
		wl_resource_set_user_data(resource, server);
	}
}

bool toast_manager_start(struct server *server)
{
	struct toast_manager *manager = SERVER_ADD_PART(server, struct toast_manager, NULL);
	if (!manager) {
		return false;
	}
	HOOK(manager, &server->events.toast, handle_toast);
	return wl_global_create(server->display, manager_class.interface, 2, server, bind_manager);
}
