#include "policy/requests/client.h"

#include <stdlib.h>

#include "policy/model/budget.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/token.h"
#include "policy/requests/permission.h"
#include "policy/requests/toast.h"
#include "policy/routing/response.h"
#include "policy/windows/locking.h"
#include "policy/windows/window.h"

struct client *client_connect(struct policy *policy, const char *package, bool sandboxed)
{
	return client_connect_as(policy, package, sandboxed, &policy->user);
}

struct client *client_connect_as(struct policy *policy, const char *package, bool sandboxed,
                                 const struct user *user)
{
	struct client *client = calloc(1, sizeof *client);
	if (!client) {
		return NULL;
	}
	client->package = package_get(policy, package);
	if (!client->package) {
		free(client);
		return NULL;
	}
	if (!client->package->trusted) {
		client->user = *user;
	}
	if (sandboxed && !client->package->sandboxed) {
		client->package->sandboxed = true;
		if (!list_empty(&client->package->clients)) {
			change_mark(policy, &client->package->change, CHANGE_PERMISSIONS);
		}
	}
	list_append(&client->package->clients, &client->link);
	list_init(&client->windows);
	list_init(&client->tokens);
	list_init(&client->toasts);
	list_init(&client->response.link);
	budget_count(client, LIMIT_CONNECTION_OBJECTS);
	return client;
}

void client_set_origin(struct client *client, const char *package)
{
	client->origin = package_get(client->package->policy, package);
}

void client_disconnect(struct client *client)
{
	locking_leave(client);
	list_each_safe (toast, &client->toasts, struct toast, client_link) {
		toast_cancel(toast, CANCELLATION_REQUESTED);
	}
	list_each_safe (token, &client->tokens, struct token, owner_link) {
		window_revoke_token(token);
	}
	/* Newest first: removing an activity's first window would lay out all the others again. */
	while (!list_empty(&client->windows)) {
		window_remove(list_item(client->windows.prev, struct window, client_link),
		              REMOVAL_REQUESTED);
	}
	response_clear(client);
	budget_count(client, -client->objects);
	list_remove(&client->link);
	if (list_empty(&client->package->clients)) {
		client->package->left_behind = false;
		permission_end_loans(client->package);
	}
	if (client->origin) {
		package_unref(client->origin);
	}
	package_unref(client->package);
	free(client);
}

static struct token *own_token(struct client *client, enum token_kind kind, uint32_t type,
                               struct refusal *refusal)
{
	struct package *package = client->package;
	if (package->token_count >= LIMIT_TOKENS) {
		refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_LIMIT,
		            "%s has %d activities and tokens, which is the limit; finish some first",
		            package->name, LIMIT_TOKENS);
		return NULL;
	}
	struct token *token = token_mint(package->policy, kind, type, type_find(type)->system_layer);
	if (!token) {
		refusal_no_memory(refusal);
		return NULL;
	}
	token->owner = client;
	token->user = client->user;
	list_append(&client->tokens, &token->owner_link);
	package->token_count++;
	return token;
}

struct token *client_start_activity(struct client *client, struct refusal *refusal)
{
	return own_token(client, TOKEN_ACTIVITY, TYPE_BASE_APPLICATION, refusal);
}

struct token *client_create_token(struct client *client, uint32_t type, struct refusal *refusal)
{
	if (type_class(type) != CLASS_SYSTEM || type == TYPE_TOAST) {
		refusal_set(refusal, RESULT_INVALID_TYPE, REASON_WRONG_KIND,
		            "type %s has no system token; use a system type other than toast",
		            type_label(type).text);
		return NULL;
	}
	if (!package_holds(client->package, PERMISSION_SYSTEM)) {
		package_refuse(client->package, PERMISSION_SYSTEM, "a system token", refusal);
		return NULL;
	}
	return own_token(client, TOKEN_SYSTEM, type, refusal);
}
