#include "compositor/server/relay.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>

struct relays {
	struct server *server;
	struct wl_protocol_logger *logger;
	struct hook hooks[1];
};

/* One for each surface. */
struct relay {
	struct server *server;
	struct hook hooks[2];
};

static void handle_message(void *data, enum wl_protocol_logger_type type,
                           const struct wl_protocol_logger_message *message)
{
	struct server *server = data;
	if (type == WL_PROTOCOL_LOGGER_REQUEST) {
		wl_signal_emit(&server->events.request, (void *)message);
	}
}

static void relay_commit(void *relay, void *surface)
{
	wl_signal_emit(&((struct relay *)relay)->server->events.commit, surface);
}

static void end_relay(void *owner, void *data)
{
	struct relay *relay = owner;
	UNHOOK(relay);
	free(relay);
}

static void handle_new_surface(void *owner, void *data)
{
	struct wlr_surface *surface = data;
	struct relay *relay = calloc(1, sizeof(*relay));
	if (!relay) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	relay->server = ((struct relays *)owner)->server;
	HOOK(relay, &surface->events.commit, relay_commit);
	HOOK(relay, &surface->events.destroy, end_relay);
}

static void finish(void *part)
{
	struct relays *relays = part;
	if (relays->logger) {
		wl_protocol_logger_destroy(relays->logger);
	}
}

bool relay_start(struct server *server)
{
	struct relays *relays = SERVER_ADD_PART(server, struct relays, finish);
	if (!relays) {
		return false;
	}
	relays->server = server;
	relays->logger = wl_display_add_protocol_logger(server->display, handle_message, server);
	HOOK(relays, &server->compositor->events.new_surface, handle_new_surface);
	return relays->logger;
}
