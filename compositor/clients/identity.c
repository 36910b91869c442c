#include "compositor/clients/identity.h"

#include <stdio.h>
#include <unistd.h>
#include <wlr/types/wlr_security_context_v1.h>

#include "compositor/files/names.h"
#include "compositor/packages/catalog.h"
#include "compositor/packages/launches.h"
#include "compositor/packages/peer.h"

/* Marks a name that nobody vouches for, and keeps it apart from all that somebody does. */
#define UNVERIFIED "sandbox:"

static bool take_name(struct identity *identity, const char *prefix, const char *name)
{
	size_t size = sizeof(identity->package);
	return name && *name &&
	       (size_t)snprintf(identity->package, size, "%s%s", prefix, name) < size &&
	       names_check_package(identity->package, NULL, 0);
}

static void take_unverified(struct identity *identity, const char *hint)
{
	if (!take_name(identity, UNVERIFIED, hint)) {
		take_name(identity, UNVERIFIED, "unknown");
	}
}

static void from_context(struct identity *identity, const char *app_id, const char *engine)
{
	identity->sandboxed = true;
	if (!take_name(identity, "", app_id)) {
		take_unverified(identity, engine);
	}
}

static void from_peer(struct identity *identity, const struct server *server,
                      const struct peer_facts *peer)
{
	identity->sandboxed = peer->confined;
	if (peer->confined && peer->uid == geteuid()) {
		/* Even the true executable runs whatever libraries the sandbox gives it. */
		take_unverified(identity, peer->executable);
		return;
	}
	const struct manifest *manifest = catalog_find_executable(server->catalog, peer->executable);
	if (!take_name(identity, "", manifest ? manifest->package : peer->executable)) {
		snprintf(identity->package, sizeof(identity->package), "uid:%u", (unsigned)peer->uid);
	}
}

static const struct wlr_security_context_v1_state *context_of(struct server *server,
                                                              const struct wl_client *client)
{
	return wlr_security_context_manager_v1_lookup_client(server->security_contexts, client);
}

void identity_of_client(struct identity *identity, struct server *server,
                        const struct wl_client *client)
{
	const struct wlr_security_context_v1_state *context = context_of(server, client);
	identity->user = launches_user_of(context);
	if (context) {
		from_context(identity, context->app_id, context->sandbox_engine);
		return;
	}
	struct peer_facts peer;
	peer_of_socket(&peer, wl_client_get_fd((struct wl_client *)client));
	from_peer(identity, server, &peer);
}

/* Of several, one with a security context. A socket pair that we made bears our own pid. */
static struct wl_client *connection_of(struct server *server, pid_t pid)
{
	struct wl_client *client, *found = NULL;
	wl_client_for_each (client, wl_display_get_client_list(server->display)) {
		pid_t owner = 0;
		wl_client_get_credentials(client, &owner, NULL, NULL);
		if (owner == pid && pid > 0 && pid != getpid() && (!found || context_of(server, client))) {
			found = client;
		}
	}
	return found;
}

struct wl_client *identity_of_process(struct identity *identity, struct server *server, pid_t pid)
{
	struct wl_client *client = connection_of(server, pid);
	if (client) {
		identity_of_client(identity, server, client);
		return client;
	}
	identity->user = (struct user){0};
	const char *app_id = launches_find(server->launches, pid, &identity->user);
	if (app_id) {
		from_context(identity, app_id, LAUNCHES_ENGINE);
		return NULL;
	}
	struct peer_facts peer;
	peer_of_process(&peer, pid);
	from_peer(identity, server, &peer);
	return NULL;
}
