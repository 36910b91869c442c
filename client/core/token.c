/* Activities and system tokens. */
#include <stdlib.h>
#include <string.h>

#include "client/core/connection.h"
#include "client/core/error.h"
#include "client/core/listener.h"
#include "fanlight-window-v1-client-protocol.h"

struct fanlight_token {
	struct fanlight_token_v1 *proxy;
	char *string;
	struct fanlight_error refusal; /* why there is no string */
	struct fanlight_token_listener listener;
	void *data;
};

static void handle_minted(void *data, struct fanlight_token_v1 *proxy, const char *string)
{
	struct fanlight_token *token = data;
	if (!token->string) {
		token->string = strdup(string);
	}
}

static void handle_refused(void *data, struct fanlight_token_v1 *proxy, int32_t result,
                           uint32_t reason, const char *message)
{
	struct fanlight_token *token = data;
	error_set(&token->refusal, result, reason, "%s", message);
}

static void handle_revoked(void *data, struct fanlight_token_v1 *proxy)
{
	struct fanlight_token *token = data;
	LISTENER_CALL(token, revoked, token);
}

static void handle_resumed(void *data, struct fanlight_token_v1 *proxy)
{
	struct fanlight_token *token = data;
	LISTENER_CALL(token, resumed, token);
}

static void handle_paused(void *data, struct fanlight_token_v1 *proxy)
{
	struct fanlight_token *token = data;
	LISTENER_CALL(token, paused, token);
}

static const struct fanlight_token_v1_listener token_listener = {
	.minted = handle_minted,
	.refused = handle_refused,
	.revoked = handle_revoked,
	.resumed = handle_resumed,
	.paused = handle_paused,
};

/* Without a system type, starts an activity. */
static struct fanlight_token *mint(struct fanlight *fanlight, const enum fanlight_type *type,
                                   struct fanlight_error *error)
{
	if (!connection_check(fanlight, error)) {
		return NULL;
	}
	struct fanlight_window_manager_v1 *manager =
		connection_wrap(fanlight, fanlight->windows, error);
	if (!manager) {
		return NULL;
	}
	struct fanlight_token *token = calloc(1, sizeof(*token));
	if (token) {
		token->proxy = type ? fanlight_window_manager_v1_create_token(manager, *type)
		                    : fanlight_window_manager_v1_start_activity(manager);
	}
	wl_proxy_wrapper_destroy(manager);
	if (!token || !token->proxy) {
		free(token);
		error_no_memory(error);
		return NULL;
	}
	fanlight_token_v1_add_listener(token->proxy, &token_listener, token);
	error_no_memory(&token->refusal); /* the only cause that no event reports */
	if (connection_wait(fanlight, token->proxy, &token->refusal) && token->string) {
		return token;
	}
	error_copy(error, &token->refusal);
	fanlight_token_destroy(token);
	return NULL;
}

struct fanlight_token *fanlight_token_start_activity(struct fanlight *fanlight,
                                                     struct fanlight_error *error)
{
	return mint(fanlight, NULL, error);
}

struct fanlight_token *fanlight_token_create(struct fanlight *fanlight, enum fanlight_type type,
                                             struct fanlight_error *error)
{
	return mint(fanlight, &type, error);
}

void fanlight_token_set_listener_sized(struct fanlight_token *token,
                                       const struct fanlight_token_listener *listener, size_t size,
                                       void *data)
{
	listener_copy(&token->listener, sizeof(token->listener), listener, size);
	token->data = data;
}

const char *fanlight_token_get_string(const struct fanlight_token *token)
{
	return token->string;
}

void fanlight_token_destroy(struct fanlight_token *token)
{
	if (token) {
		fanlight_token_v1_destroy(token->proxy);
		free(token->string);
		free(token);
	}
}
