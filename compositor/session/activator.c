#include "compositor/session/activator.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_xdg_activation_v1.h>

#include "compositor/clients/connection.h"
#include "compositor/packages/peer.h"
#include "compositor/scene/view.h"
#include "policy/desktop/activation.h"
#include "policy/windows/starting.h"

#define MAX_LAUNCHES 16
#define MAX_TOKENS 256
#define MAX_GENERATIONS 64

struct launch {
	pid_t session; /* 0 in a free slot */
	bool used; /* an activity has come to the front on it */
	char token[64];
	uint64_t starting_window;
	int workspace; /* where it was started; 0 once an activity has opened there */
};

struct activator {
	struct server *server;
	struct wlr_xdg_activation_v1 *wlr;
	struct launch launches[MAX_LAUNCHES]; /* the latest ones */
	size_t launch_count;
	struct hook hooks[4];
};

/* A ticket is a number, so the token's `data` holds it rather than points to it. */
static void set_ticket(struct wlr_xdg_activation_token_v1 *token, uint64_t ticket)
{
	token->data = (void *)(uintptr_t)ticket; /* NOLINT(performance-no-int-to-ptr) */
}

const char *activator_mint(struct activator *activator)
{
	struct wlr_xdg_activation_token_v1 *token = wlr_xdg_activation_token_v1_create(activator->wlr);
	if (!token) {
		return NULL;
	}
	set_ticket(token, activation_ticket_from_user(activator->server->policy));
	return wlr_xdg_activation_token_v1_get_name(token);
}

/* Tokens outlive their objects. The oldest of those that entitle to nothing goes first. */
static void drop_spare_token(struct wlr_xdg_activation_v1 *wlr)
{
	if (wl_list_length(&wlr->tokens) <= MAX_TOKENS) {
		return;
	}
	struct wlr_xdg_activation_token_v1 *token, *spare = NULL;
	wl_list_for_each_reverse (token, &wlr->tokens, link) {
		bool is_newest = &token->link == wlr->tokens.next;
		spare = !spare || (spare->data && !token->data && !is_newest) ? token : spare;
	}
	wlr_xdg_activation_token_v1_destroy(spare);
}

/* Only its surface tells who made a token. */
static void handle_new_token(void *owner, void *data)
{
	struct wlr_xdg_activation_token_v1 *token = data;
	const struct client *maker =
		token->surface ? connection_client_of(token->surface->resource) : NULL;
	/* How long ago the user acted counts, so the policy's time must be up to date. */
	server_settle(((struct activator *)owner)->server);
	set_ticket(token, maker ? activation_ticket_from(maker->package) : 0);
	drop_spare_token(token->activation);
}

static uint64_t starting_window_for(struct activator *activator,
                                    struct wlr_xdg_activation_token_v1 *token)
{
	for (size_t i = 0; i < MAX_LAUNCHES; i++) {
		if (strcmp(activator->launches[i].token, wlr_xdg_activation_token_v1_get_name(token)) ==
		    0) {
			return activator->launches[i].starting_window;
		}
	}
	return 0;
}

static void handle_activate(void *owner, void *data)
{
	struct activator *activator = owner;
	const struct wlr_xdg_activation_v1_request_activate_event *event = data;
	struct client *client = connection_client_of(event->surface->resource);
	const struct view *view = event->surface->data;
	if (client) {
		struct window *window = view ? view->window : NULL;
		starting_claim(client, window, starting_window_for(activator, event->token));
		activation_redeem(client, window, (uintptr_t)event->token->data);
		server_settle(activator->server);
	}
}

static void handle_launch(void *owner, void *data)
{
	struct activator *activator = owner;
	const struct server_launch *event = data;
	struct launch *launch = &activator->launches[activator->launch_count++ % MAX_LAUNCHES];
	*launch = (struct launch){.session = event->pid,
	                          .starting_window = event->starting_window,
	                          .workspace = activator->server->policy->workspace};
	snprintf(launch->token, sizeof(launch->token), "%s", event->token ? event->token : "");
}

/* A script may leave the program behind it, so it is the whole process group that must be gone. */
static void handle_launch_ended(void *owner, void *data)
{
	struct activator *activator = owner;
	for (size_t i = 0; i < MAX_LAUNCHES; i++) {
		const struct launch *launch = &activator->launches[i];
		if (launch->starting_window && kill(-launch->session, 0) != 0) {
			starting_abandon(activator->server->policy, launch->starting_window);
		}
	}
	server_settle(activator->server);
}

static struct launch *launch_of(const struct client *client)
{
	const struct server *server = client->package->policy->host.data;
	pid_t session = connection_pid(client) > 0 ? getsid(connection_pid(client)) : 0;
	for (size_t i = 0; session > 0 && i < MAX_LAUNCHES; i++) {
		if (server->activator->launches[i].session == session) {
			return &server->activator->launches[i];
		}
	}
	return NULL;
}

static uint64_t starting_window_of(const struct client *client)
{
	const struct launch *launch = launch_of(client);
	return launch ? launch->starting_window : 0;
}

static int launched_on(const struct client *client)
{
	struct launch *launch = launch_of(client);
	int workspace = launch ? launch->workspace : 0;
	if (launch) {
		launch->workspace = 0;
	}
	return workspace;
}

/* Whether another connection of the client's package is this process's. */
static bool is_sibling(const struct client *client, pid_t pid)
{
	list_each (other, &client->package->clients, struct client, link) {
		if (other != client && connection_pid(other) == pid) {
			return true;
		}
	}
	return false;
}

/* As from a terminal. A program that starts copies of itself does not count. */
static bool descends_from_focus(const struct client *client)
{
	const struct window *focus = client->package->policy->focus;
	pid_t pid = connection_pid(client);
	unsigned long long birth = 0;
	for (int i = 0; focus && i < MAX_GENERATIONS; i++) {
		if (is_sibling(client, pid) || !peer_lineage(pid, &pid, &birth)) {
			return false;
		}
		if (pid == connection_pid(focus->client)) {
			return true;
		}
	}
	return false;
}

static bool started_by_user(const struct client *client)
{
	struct launch *launch = launch_of(client);
	if (launch && !launch->used) {
		launch->used = true;
		return true;
	}
	return connection_pid(client) > 0 && descends_from_focus(client);
}

bool activator_start(struct server *server)
{
	struct activator *activator = SERVER_ADD_PART(server, struct activator, NULL);
	if (!activator || !(activator->wlr = wlr_xdg_activation_v1_create(server->display))) {
		return false;
	}
	activator->server = server;
	server->activator = activator;
	server->policy->host.started_by_user = started_by_user;
	server->policy->host.starting_window_of = starting_window_of;
	server->policy->host.launched_on = launched_on;
	HOOK(activator, &activator->wlr->events.new_token, handle_new_token);
	HOOK(activator, &activator->wlr->events.request_activate, handle_activate);
	HOOK(activator, &server->events.launch, handle_launch);
	HOOK(activator, &server->events.launch_ended, handle_launch_ended);
	return true;
}
