/* Remembers which processes `fanlightctl launch` has become, and as which package and user. */
#pragma once

#include <sys/types.h>
#include <wlr/types/wlr_security_context_v1.h>

#include "compositor/server/server.h"

/* The sandbox engine that fanlightctl names in its security contexts. */
#define LAUNCHES_ENGINE "org.fanlight.launch"

/* Sets `server->launches`. */
bool launches_start(struct server *server);

/* The app id of the nearest launch that is this process or an ancestor of it, or NULL. */
const char *launches_find(const struct launches *launches, pid_t pid, struct user *user);

/* The user that fanlightctl has named in a security context, which may be NULL. Empty if none. */
struct user launches_user_of(const struct wlr_security_context_v1_state *context);
