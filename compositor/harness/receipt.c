#include "compositor/harness/receipt.h"

#include <stdlib.h>
#include <string.h>

#include "compositor/scene/view.h"
#include "xdg-shell-protocol.h"

#define PATIENCE_MS 1000

/* A client may answer a ping before it acts on the events ahead of it, but not two in a row. */
#define ROUNDS 2

struct recipient {
	struct receipt *receipt;
	struct wl_list link;
	struct wl_client *client;
	struct wl_listener client_destroy;
	bool pinged, late;
};

static void check_round(struct receipt *receipt)
{
	struct recipient *recipient;
	wl_list_for_each (recipient, &receipt->recipients, link) {
		if (recipient->pinged) {
			return;
		}
	}
	/* Not at once: the requests that came with the last pong are yet to be dispatched. */
	if (receipt->rounds_left > 0) {
		wl_event_source_timer_update(receipt->timer, 1);
	}
}

static void forget(struct recipient *recipient)
{
	wl_list_remove(&recipient->link);
	wl_list_remove(&recipient->client_destroy.link);
	free(recipient);
}

static void handle_client_destroy(struct wl_listener *listener, void *data)
{
	struct recipient *recipient = wl_container_of(listener, recipient, client_destroy);
	struct receipt *receipt = recipient->receipt;
	forget(recipient);
	check_round(receipt);
}

static struct recipient *find(struct receipt *receipt, const struct wl_client *client)
{
	struct recipient *recipient;
	wl_list_for_each (recipient, &receipt->recipients, link) {
		if (recipient->client == client) {
			return recipient;
		}
	}
	return NULL;
}

static void handle_message(void *data, enum wl_protocol_logger_type type,
                           const struct wl_protocol_logger_message *message)
{
	struct receipt *receipt = data;
	if (!receipt->watching) {
		return;
	}
	struct wl_client *client = wl_resource_get_client(message->resource);
	struct recipient *recipient = find(receipt, client);
	if (type == WL_PROTOCOL_LOGGER_REQUEST) {
		if (recipient && recipient->pinged && strcmp(message->message->name, "pong") == 0 &&
		    message->arguments[0].u == receipt->serial) {
			recipient->pinged = false;
			check_round(receipt);
		}
	} else if (!recipient && (recipient = calloc(1, sizeof(*recipient)))) {
		recipient->receipt = receipt;
		recipient->client = client;
		/* A late listener, because a client is sent events even while it is destroyed. */
		recipient->client_destroy.notify = handle_client_destroy;
		wl_client_add_destroy_late_listener(client, &recipient->client_destroy);
		wl_list_insert(&receipt->recipients, &recipient->link);
	}
}

static enum wl_iterator_result ping(struct wl_resource *resource, void *data)
{
	struct recipient *recipient = data;
	if (strcmp(wl_resource_get_class(resource), xdg_wm_base_interface.name) != 0) {
		return WL_ITERATOR_CONTINUE;
	}
	xdg_wm_base_send_ping(resource, recipient->receipt->serial);
	recipient->pinged = true;
	return WL_ITERATOR_STOP;
}

static void begin_round(struct receipt *receipt)
{
	/* Counts down, to stay clear of the serials of real pings. */
	receipt->serial--;
	struct recipient *recipient;
	wl_list_for_each (recipient, &receipt->recipients, link) {
		if (!recipient->late) {
			wl_client_for_each_resource(recipient->client, ping, recipient);
		}
	}
	wl_event_source_timer_update(receipt->timer, PATIENCE_MS);
	check_round(receipt);
}

/*
 * Xwayland's answer says nothing of its programs. One fetches the keymap only when it comes to the
 * keys, so the keymap has to stay until then.
 */
static bool awaits_x11_program(struct receipt *receipt)
{
	const struct window *focus = receipt->server->policy->focus;
	struct view *view = focus && focus->client ? focus->data : NULL;
	int64_t now = clock_read(CLOCK_MONOTONIC);
	if (!view || !view->role->probe || focus->client->response.overdue) {
		return false;
	}
	if (!receipt->x11.deadline) {
		receipt->x11.deadline = now + receipt->x11.patience_ms;
	}
	if (!list_empty(&focus->client->response.link)) {
		return now < receipt->x11.deadline;
	}
	if (--receipt->x11.pings_left > 0) {
		view->role->probe(view);
	}
	return receipt->x11.pings_left > 0;
}

static int end_round(void *data)
{
	struct receipt *receipt = data;
	struct recipient *recipient;
	wl_list_for_each (recipient, &receipt->recipients, link) {
		recipient->late |= recipient->pinged;
		recipient->pinged = false;
	}
	if (receipt->rounds_left > 0 && --receipt->rounds_left > 0) {
		begin_round(receipt);
	} else if (receipt->x11.pings_left > 0 && awaits_x11_program(receipt)) {
		wl_event_source_timer_update(receipt->timer, 1);
	} else {
		receipt->done(receipt);
	}
	return 0;
}

void receipt_await(struct receipt *receipt, int x11_ms)
{
	receipt->x11 = (typeof(receipt->x11)){.pings_left = x11_ms ? ROUNDS : 0, .patience_ms = x11_ms};
	receipt->rounds_left = ROUNDS;
	begin_round(receipt);
}

void receipt_watch(struct receipt *receipt, bool watching)
{
	struct recipient *recipient, *next;
	wl_list_for_each_safe (recipient, next, &receipt->recipients, link) {
		forget(recipient);
	}
	receipt->watching = watching;
}

bool receipt_init(struct receipt *receipt, struct server *server,
                  void (*done)(struct receipt *receipt))
{
	*receipt = (struct receipt){server, .done = done};
	wl_list_init(&receipt->recipients);
	receipt->timer = wl_event_loop_add_timer(server->loop, end_round, receipt);
	if (receipt->timer) {
		receipt->logger = wl_display_add_protocol_logger(server->display, handle_message, receipt);
	}
	return receipt->logger;
}

void receipt_finish(struct receipt *receipt)
{
	if (receipt->logger) {
		receipt_watch(receipt, false);
		wl_protocol_logger_destroy(receipt->logger);
	}
	if (receipt->timer) {
		wl_event_source_remove(receipt->timer);
	}
}
