/* Which package and user a connection belongs to. Nothing that the client says counts. */
#pragma once

#include "compositor/server/server.h"

struct identity {
	char package[LIMIT_PACKAGE_NAME + 1]; /* printable UTF-8, never empty */
	bool sandboxed;
	struct user user; /* empty unless it was launched for one */
};

void identity_of_client(struct identity *identity, struct server *server,
                        const struct wl_client *client);

/*
 * The same for a process that reached us by another way, such as D-Bus: the package of its Wayland
 * connection, or else of the `fanlightctl launch` that it came from, or else of what it runs.
 * Returns that connection, if there is one.
 */
struct wl_client *identity_of_process(struct identity *identity, struct server *server, pid_t pid);
