/* Which package and user a connection belongs to. Nothing that the client says counts. */
#pragma once

#include "compositor/packages/peer.h"
#include "compositor/server/server.h"

struct identity {
	char package[LIMIT_PACKAGE_NAME + 1]; /* printable UTF-8, never empty */
	bool sandboxed;
	struct user user; /* empty unless it was launched for one */
};

/* `process` is what peer_remember() said when it connected. */
void identity_of_client(struct identity *identity, struct server *server,
                        const struct wl_client *client, struct peer_process process);

/*
 * The same for a process that has no connection and reached us by another way, such as D-Bus: the
 * package of the `fanlightctl launch` that it came from, or else of the Flatpak app that it works
 * for, or else of what it runs.
 */
void identity_of_process(struct identity *identity, struct server *server, pid_t pid);
