#include "compositor/clients/identity.h"

#include <stdio.h>
#include <unistd.h>
#include <wlr/types/wlr_security_context_v1.h>

#include "compositor/files/names.h"
#include "compositor/packages/catalog.h"
#include "compositor/packages/flatpak.h"
#include "compositor/packages/launches.h"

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
		const struct manifest *hint =
			catalog_find_claim(server->catalog, CLAIM_PATTERN, peer->executable);
		take_unverified(identity, hint ? hint->package : peer->executable);
		return;
	}
	const struct manifest *manifest =
		catalog_find_program(server->catalog, peer->executable, peer->script);
	if (!take_name(identity, "", manifest ? manifest->package : peer->executable)) {
		snprintf(identity->package, sizeof(identity->package), "uid:%u", (unsigned)peer->uid);
	}
}

void identity_of_client(struct identity *identity, struct server *server,
                        const struct wl_client *client, struct peer_process process)
{
	const struct wlr_security_context_v1_state *context =
		wlr_security_context_manager_v1_lookup_client(server->security_contexts, client);
	identity->user = launches_user_of(context);
	if (context) {
		from_context(identity, context->app_id, context->sandbox_engine);
		return;
	}
	struct peer_facts peer;
	peer_of_socket(&peer, wl_client_get_fd((struct wl_client *)client), process);
	from_peer(identity, server, &peer);
}

void identity_of_process(struct identity *identity, struct server *server, pid_t pid)
{
	identity->user = (struct user){0};
	const char *app_id = launches_find(server->launches, pid, &identity->user);
	if (app_id) {
		from_context(identity, app_id, LAUNCHES_ENGINE);
		return;
	}
	struct peer_facts peer;
	peer_of_process(&peer, pid);
	char flatpak[sizeof(identity->package)];
	if (peer.confined && flatpak_find(pid, flatpak, sizeof(flatpak))) {
		from_context(identity, flatpak, "org.flatpak");
	} else {
		from_peer(identity, server, &peer);
	}
}
