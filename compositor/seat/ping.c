/* wlroots' own ping runs on the real clock and does not signal a pong, so it is not used. */
#include "compositor/seat/ping.h"

#include <stdlib.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/scene/view.h"
#include "policy/requests/supervision.h"
#include "policy/routing/response.h"
#include "xdg-shell-protocol.h"

struct pings {
	struct hook hooks[1];
};

/* Lives from a client's first input to its end. */
struct ping {
	struct server *server;
	struct wl_client *wl_client;
	struct wl_listener destroy;
	struct wl_event_source *idle; /* while one is about to be sent */
	uint32_t serial; /* of the latest, or 0 once that is answered */
};

static void handle_destroy(struct wl_listener *listener, void *data)
{
	struct ping *ping = wl_container_of(listener, ping, destroy);
	if (ping->idle) {
		wl_event_source_remove(ping->idle);
	}
	free(ping);
}

static struct ping *find_ping(struct wl_client *wl_client)
{
	struct wl_listener *listener = wl_client_get_destroy_listener(wl_client, handle_destroy);
	struct ping *ping = listener ? wl_container_of(listener, ping, destroy) : NULL;
	return ping;
}

/* A bar or a locker may bind the global without ever listening to it. */
static struct wl_resource *find_wm_base(const struct ping *ping, const struct client *client)
{
	bool is_newcomer = client == response_newcomer(ping->server->policy);
	const struct wlr_xdg_client *xdg;
	wl_list_for_each (xdg, &ping->server->xdg_shell->clients, link) {
		if (xdg->client == ping->wl_client && (is_newcomer || !wl_list_empty(&xdg->surfaces))) {
			return xdg->resource;
		}
	}
	return NULL;
}

/* It follows the frame event, on which a client acts, so that an answer shows that it has. */
static void send_ping(void *data)
{
	struct ping *ping = data;
	ping->idle = NULL;
	struct client *client = connection_client(ping->wl_client);
	struct wl_resource *wm_base = client ? find_wm_base(ping, client) : NULL;
	if (!wm_base) {
		return;
	}
	if (!client->response.overdue) {
		ping->serial = wl_display_next_serial(ping->server->display);
		xdg_wm_base_send_ping(wm_base, ping->serial);
	}
	response_expect(client, server_now(ping->server));
	server_settle(ping->server);
}

static void ask(struct server *server, struct wl_client *wl_client)
{
	struct ping *ping = find_ping(wl_client);
	if (!ping && (ping = calloc(1, sizeof(*ping)))) {
		*ping = (struct ping){server, wl_client, .destroy.notify = handle_destroy};
		wl_client_add_destroy_listener(wl_client, &ping->destroy);
	}
	if (ping && !ping->idle) {
		ping->idle = wl_event_loop_add_idle(server->loop, send_ping, ping);
	}
}

void ping_ask(struct server *server, struct wlr_surface *surface)
{
	struct view *view = surface->data;
	if (view && view->role->probe) {
		view->role->probe(view);
	} else {
		ask(server, wl_resource_get_client(surface->resource));
	}
}

void ping_note_input(struct server *server, struct wlr_surface *surface)
{
	if (!surface || !connection_client_of(surface->resource)) {
		return;
	}
	const struct view *owner = view_find_owner(surface);
	if (owner && owner->window && owner->window->client) {
		supervision_note_use(owner->window->client);
	}
	ping_ask(server, surface);
}

void ping_note_key(struct server *server, struct wlr_surface *surface)
{
	const struct client *newcomer = response_newcomer(server->policy);
	const struct wlr_xdg_client *xdg;
	wl_list_for_each (xdg, &server->xdg_shell->clients, link) {
		if (newcomer && connection_client(xdg->client) == newcomer) {
			ask(server, xdg->client);
		}
	}
	ping_note_input(server, surface);
}

static void handle_request(void *owner, void *data)
{
	const struct wl_protocol_logger_message *message = data;
	if (!resource_is_request(message, "xdg_wm_base", "pong")) {
		return;
	}
	struct ping *ping = find_ping(wl_resource_get_client(message->resource));
	struct client *client = connection_client_of(message->resource);
	if (!ping || !ping->serial || !client) {
		return;
	}
	response_clear(client);
	if (message->arguments[0].u == ping->serial) {
		ping->serial = 0;
	} else {
		/* It is alive, and still has input to work through. */
		response_expect(client, server_now(ping->server));
	}
	server_settle(ping->server);
}

bool ping_start(struct server *server)
{
	struct pings *pings = SERVER_ADD_PART(server, struct pings, NULL);
	if (pings) {
		HOOK(pings, &server->events.request, handle_request);
	}
	return pings;
}
