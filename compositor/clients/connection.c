#include "compositor/clients/connection.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/pidfd.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wayland-server-protocol.h>
#include <wlr/types/wlr_security_context_v1.h>
#include <wlr/util/log.h>

#include "compositor/clients/identity.h"
#include "compositor/packages/peer.h"
#include "policy/model/package.h"
#include "policy/requests/client.h"

/* Those who are connected need some for their buffers, keymaps and pastes. */
#define SPARE_DESCRIPTORS 64

struct connections {
	struct server *server;
	struct wl_listener created;
	struct hook hooks[1];
};

struct connection {
	struct server *server;
	struct client *client;
	struct user first_user; /* who was current when it connected */
	struct peer_process process;
	bool identified;
	bool sandboxed;
	bool types;
	uint32_t kept; /* see connection_keep() */
	struct wl_list guests;
	struct wl_listener destroy;
};

/* wlroots attaches a security context only after the client is created, so this waits for use. */
static struct connection *identify(const struct wl_client *client)
{
	struct wl_client *wl_client = (struct wl_client *)client;
	struct connection *connection = wl_client_get_user_data(wl_client);
	if (!connection || connection->identified) {
		return connection;
	}
	struct identity identity = {.package = SHELL_PACKAGE};
	if (wl_client == connection->server->x11.client) {
		identity = (struct identity){.package = X11_PACKAGE, .sandboxed = true};
	} else if (wl_client != connection->server->shell_client) {
		identity_of_client(&identity, connection->server, wl_client, connection->process);
	}
	connection->identified = true;
	connection->sandboxed = identity.sandboxed;
	connection->client =
		client_connect_as(connection->server->policy, identity.package, identity.sandboxed,
	                      identity.user.name[0] ? &identity.user : &connection->first_user);
	if (connection->client) {
		connection->client->data = wl_client;
	} else {
		wl_client_post_no_memory(wl_client);
	}
	return connection;
}

struct client *connection_client(const struct wl_client *wl_client)
{
	struct connection *connection = identify(wl_client);
	return connection ? connection->client : NULL;
}

struct client *connection_client_of(struct wl_resource *resource)
{
	return connection_client(wl_resource_get_client(resource));
}

void connection_note_typing(struct wl_client *wl_client)
{
	struct connection *connection = identify(wl_client);
	if (connection && !connection->types) {
		connection->types = true;
		wl_signal_emit_mutable(&connection->server->events.typing, wl_client);
	}
}

bool connection_types(const struct wl_client *wl_client)
{
	const struct connection *connection = identify(wl_client);
	return connection && connection->types;
}

bool connection_is_sandboxed(const struct wl_client *wl_client)
{
	struct connection *connection = identify(wl_client);
	return !connection || connection->sandboxed;
}

bool connection_keep(const struct wl_client *wl_client, uint32_t bit, bool set)
{
	struct connection *connection = identify(wl_client);
	if (connection && set) {
		connection->kept |= bit;
	}
	return connection && (connection->kept & bit);
}

/* A client cannot be destroyed while it is made or served, but the loop ends one that hangs up. */
void connection_cut_off(struct wl_client *wl_client, const char *format, ...)
{
	char cause[200];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(cause, sizeof(cause), format, arguments);
	va_end(arguments);
	const struct client *client = connection_client(wl_client);
	wlr_log(WLR_ERROR, "Cutting off %s: %s", client ? client->package->name : "a client", cause);
	wl_resource_post_error(wl_client_get_object(wl_client, 1), WL_DISPLAY_ERROR_NO_MEMORY, "%s",
	                       cause);
	wl_client_flush(wl_client);
	shutdown(wl_client_get_fd(wl_client), SHUT_RDWR);
}

static struct connection *connection_of(const struct client *client)
{
	return wl_client_get_user_data(client->data);
}

bool connection_add_guest(struct wl_client *wl_client, struct guest *guest, const struct user *user)
{
	struct connection *connection = identify(wl_client);
	const struct client *host = connection ? connection->client : NULL;
	guest->client = host ? client_connect_as(connection->server->policy, host->package->name,
	                                         connection->sandboxed, user)
	                     : NULL;
	if (guest->client) {
		guest->client->data = wl_client;
		wl_list_insert(&connection->guests, &guest->link);
	}
	return guest->client;
}

void connection_remove_guest(struct guest *guest)
{
	if (guest->client) {
		wl_list_remove(&guest->link);
		client_disconnect(guest->client);
		guest->client = NULL;
	}
}

static struct guest *guest_of(const struct client *client)
{
	struct guest *guest;
	wl_list_for_each (guest, &connection_of(client)->guests, link) {
		if (guest->client == client) {
			return guest;
		}
	}
	return NULL;
}

pid_t connection_pid(const struct client *client)
{
	const struct guest *guest = guest_of(client);
	pid_t pid = 0;
	wl_client_get_credentials(client->data, &pid, NULL, NULL);
	return guest ? guest->pid : pid;
}

int connection_open_process(const struct client *client)
{
	return peer_open(connection_of(client)->process);
}

const struct client *connection_find_process(struct server *server, pid_t pid)
{
	pid_t parent = 0;
	unsigned long long birth = 0;
	if (!peer_lineage(pid, &parent, &birth)) {
		return NULL;
	}
	const struct client *found = NULL;
	struct wl_client *each;
	wl_client_for_each (each, wl_display_get_client_list(server->display)) {
		const struct connection *connection = wl_client_get_user_data(each);
		if (connection && connection->process.pid == pid && connection->process.birth == birth &&
		    (!found ||
		     wlr_security_context_manager_v1_lookup_client(server->security_contexts, each))) {
			found = connection_client(each);
		}
	}
	return found;
}

const struct client *connection_next_of_process(const struct client *client,
                                                const struct client *after)
{
	const struct connection *own = connection_of(client);
	struct wl_list *all = wl_display_get_client_list(own->server->display);
	struct wl_list *link = after ? wl_client_get_link(after->data) : all;
	for (link = link->next; own->process.pid && link != all; link = link->next) {
		const struct connection *other = wl_client_get_user_data(wl_client_from_link(link));
		if (other && other->client && other->process.pid == own->process.pid &&
		    other->process.birth == own->process.birth) {
			return other->client;
		}
	}
	return NULL;
}

void connection_end(const struct client *client)
{
	struct guest *guest = guest_of(client);
	if (guest) {
		guest->kill(guest);
	} else {
		wl_client_destroy(client->data);
	}
}

void connection_kill(const struct client *client)
{
	bool shared = guest_of(client);
	for (const struct client *other = NULL; (other = connection_next_of_process(client, other));) {
		shared = shared || other->package != client->package;
	}
	int process = shared ? -1 : connection_open_process(client);
	if (process >= 0) {
		pidfd_send_signal(process, SIGKILL, NULL, 0);
		close(process);
	}
	connection_end(client);
}

void connection_drop_shell(struct server *server)
{
	if (server->shell_client) {
		wl_client_destroy(server->shell_client);
	}
}

bool connection_create_shell(struct server *server, int fd)
{
	connection_drop_shell(server);
	server->shell_client = wl_client_create(server->display, fd);
	if (!server->shell_client) {
		close(fd);
	}
	return server->shell_client;
}

/* This runs before the client's resources are destroyed, so all its windows go in one step. */
static void handle_destroy(struct wl_listener *listener, void *data)
{
	struct connection *connection = wl_container_of(listener, connection, destroy);
	struct client *client = connection->client;
	connection->identified = true;
	connection->client = NULL;
	if (data == connection->server->shell_client) {
		connection->server->shell_client = NULL;
	}
	struct guest *guest, *next;
	wl_list_for_each_safe (guest, next, &connection->guests, link) {
		connection_remove_guest(guest);
	}
	if (client) {
		client_disconnect(client);
		server_settle(connection->server);
	}
}

/* A new descriptor has the lowest free number, so that tells how many are in use. */
static bool is_short_of_descriptors(int newest)
{
	struct rlimit limit;
	return getrlimit(RLIMIT_NOFILE, &limit) == 0 &&
	       (rlim_t)newest + SPARE_DESCRIPTORS > limit.rlim_cur;
}

static void handle_created(struct wl_listener *listener, void *data)
{
	struct connections *connections = wl_container_of(listener, connections, created);
	struct wl_client *wl_client = data;
	if (is_short_of_descriptors(wl_client_get_fd(wl_client))) {
		connection_cut_off(wl_client, "the compositor is short of descriptors");
		return;
	}
	struct connection *connection = calloc(1, sizeof(*connection));
	if (!connection) {
		wl_client_post_no_memory(wl_client);
		return;
	}
	connection->server = connections->server;
	connection->first_user = connections->server->policy->user;
	connection->process = peer_remember(wl_client_get_fd(wl_client));
	wl_list_init(&connection->guests);
	connection->destroy.notify = handle_destroy;
	wl_client_add_destroy_listener(wl_client, &connection->destroy);
	wl_client_set_user_data(wl_client, connection, free);
}

static void finish(void *part)
{
	struct connections *connections = part;
	wl_list_remove(&connections->created.link);
}

bool connection_start(struct server *server)
{
	struct connections *connections = SERVER_ADD_PART(server, struct connections, finish);
	if (!connections) {
		return false;
	}
	connections->server = server;
	connections->created.notify = handle_created;
	wl_display_add_client_created_listener(server->display, &connections->created);
	server->security_contexts = wlr_security_context_manager_v1_create(server->display);
	return server->security_contexts;
}
