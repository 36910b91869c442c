/* Connections, and the activities and system tokens that live as long as they do. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

/* NULL if the package's name is not usable, or memory is short. */
struct client *client_connect(struct policy *policy, const char *package, bool sandboxed);

/* The same for a user who need not be the current one. */
struct client *client_connect_as(struct policy *policy, const char *package, bool sandboxed,
                                 const struct user *user);

/* Says, once, which package an X11 program was launched as. That gives it no rights. */
void client_set_origin(struct client *client, const char *package);

/* Frees the client at once, and removes its tokens, windows and custom toasts. */
void client_disconnect(struct client *client);

/* These return NULL with `refusal` filled in. window_revoke_token() ends a token early. */
struct token *client_start_activity(struct client *client, struct refusal *refusal);
struct token *client_create_token(struct client *client, uint32_t type, struct refusal *refusal);
