#include "compositor/x11/x11_transfer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>
#include <wlr/util/log.h>

#define MOST_TRANSFERS 64
#define PATIENCE_MS 30000
#define SLICE_WORDS 65536

struct x11_transfers {
	struct xwayland *xwayland;
	struct wl_list all;
	struct hook hooks[2];
};

struct transfer {
	struct xwayland *xwayland;
	struct wl_list link;
	xcb_window_t window; /* the program puts the data in a property of this */
	int fd;
	struct wl_event_source *writable;
	struct alarm stalled;
	bool in_parts; /* the program fills the property again each time that we have emptied it */
	bool part_waits;
	uint32_t offset; /* of the next slice in the property, in words */
	xcb_get_property_reply_t *slice; /* NULL while we wait for the program */
	int written;
};

static void end(struct transfer *transfer)
{
	xcb_connection_t *connection = x11_wire(transfer->xwayland);
	if (connection) {
		xcb_destroy_window(connection, transfer->window);
		xcb_flush(connection);
	}
	clock_set_alarm(&transfer->xwayland->server->clock, &transfer->stalled, TIME_NEVER);
	wl_event_source_remove(transfer->writable);
	close(transfer->fd);
	wl_list_remove(&transfer->link);
	free(transfer->slice);
	free(transfer);
}

static void handle_stalled(struct alarm *alarm)
{
	struct transfer *transfer = wl_container_of(alarm, transfer, stalled);
	wlr_log(WLR_ERROR, "A drop from an X11 program is given up: no data has moved for %d ms",
	        PATIENCE_MS);
	end(transfer);
}

/* Waits for the reader if there is a slice, and otherwise for the program. */
static void await(struct transfer *transfer)
{
	struct server *server = transfer->xwayland->server;
	wl_event_source_fd_update(transfer->writable, transfer->slice ? WL_EVENT_WRITABLE : 0);
	clock_set_alarm(&server->clock, &transfer->stalled, server_now(server) + PATIENCE_MS);
}

/* X deletes the property with its last slice. */
static void fetch(struct transfer *transfer)
{
	xcb_connection_t *connection = x11_wire(transfer->xwayland);
	const xcb_atom_t *atoms = transfer->xwayland->atoms;
	xcb_get_property_reply_t *slice = NULL;
	if (connection) {
		xcb_get_property_cookie_t cookie =
			xcb_get_property(connection, true, transfer->window, atoms[ATOM_XDND_SELECTION],
		                     XCB_ATOM_ANY, transfer->offset, SLICE_WORDS);
		slice = xcb_get_property_reply(connection, cookie, NULL);
	}
	transfer->part_waits = false;
	if (slice && slice->type == atoms[ATOM_INCR]) {
		transfer->in_parts = true;
		free(slice);
	} else if (slice && slice->value_len > 0) {
		transfer->slice = slice;
		transfer->written = 0;
		transfer->offset = slice->bytes_after ? transfer->offset + SLICE_WORDS : 0;
	} else {
		free(slice);
		end(transfer);
		return;
	}
	await(transfer);
}

static int handle_writable(int fd, uint32_t mask, void *data)
{
	struct transfer *transfer = data;
	if (!transfer->slice || (mask & (WL_EVENT_HANGUP | WL_EVENT_ERROR))) {
		end(transfer);
		return 0;
	}
	const char *bytes = xcb_get_property_value(transfer->slice);
	int left = xcb_get_property_value_length(transfer->slice) - transfer->written;
	int count = (int)write(fd, bytes + transfer->written, left);
	if (count < 0) {
		if (errno != EAGAIN && errno != EINTR) {
			end(transfer);
		}
		return 0;
	}
	transfer->written += count;
	if (count == left) {
		free(transfer->slice);
		transfer->slice = NULL;
	}
	if (!transfer->slice && (transfer->offset || transfer->part_waits)) {
		fetch(transfer);
	} else if (transfer->slice || transfer->in_parts) {
		await(transfer);
	} else {
		end(transfer);
	}
	return 0;
}

static struct transfer *find(struct x11_transfers *transfers, xcb_window_t window)
{
	struct transfer *transfer;
	wl_list_for_each (transfer, &transfers->all, link) {
		if (transfer->window == window) {
			return transfer;
		}
	}
	return NULL;
}

static void handle_event(void *owner, void *data)
{
	const struct x11_event *event = data;
	struct transfer *transfer = NULL;
	if (event->type == XCB_SELECTION_NOTIFY) {
		transfer = find(owner, event->selection->requestor);
	} else if (event->type == XCB_PROPERTY_NOTIFY &&
	           event->property->state == XCB_PROPERTY_NEW_VALUE) {
		transfer = find(owner, event->property->window);
	}
	/* The data is announced by the first of those, and each of its parts by the second. */
	if (!transfer || transfer->in_parts != (event->type == XCB_PROPERTY_NOTIFY)) {
		return;
	}
	transfer->part_waits = true;
	if (!transfer->slice) {
		fetch(transfer);
	}
}

void x11_transfer_begin(struct x11_transfers *transfers, xcb_atom_t target, xcb_timestamp_t time,
                        int fd)
{
	struct xwayland *xwayland = transfers->xwayland;
	xcb_connection_t *connection = x11_wire(xwayland);
	if (wl_list_length(&transfers->all) >= MOST_TRANSFERS) {
		wlr_log(WLR_ERROR, "A drop from an X11 program is refused: %d are being read already",
		        MOST_TRANSFERS);
		close(fd);
		return;
	}
	struct transfer *transfer = calloc(1, sizeof(*transfer));
	if (!transfer || !connection || fcntl(fd, F_SETFL, O_NONBLOCK) != 0 ||
	    !(transfer->writable =
	          wl_event_loop_add_fd(xwayland->server->loop, fd, 0, handle_writable, transfer))) {
		free(transfer);
		close(fd);
		return;
	}
	transfer->xwayland = xwayland;
	transfer->fd = fd;
	transfer->stalled.ring = handle_stalled;
	transfer->window = x11_wire_create_window(connection, xwayland->blanket);
	wl_list_insert(&transfers->all, &transfer->link);
	xcb_atom_t selection = xwayland->atoms[ATOM_XDND_SELECTION];
	xcb_convert_selection(connection, transfer->window, selection, target, selection, time);
	xcb_flush(connection);
	await(transfer);
}

static void end_all(void *owner, void *data)
{
	struct x11_transfers *transfers = owner;
	struct transfer *transfer, *next;
	wl_list_for_each_safe (transfer, next, &transfers->all, link) {
		end(transfer);
	}
}

static void finish(void *part)
{
	end_all(part, NULL);
}

struct x11_transfers *x11_transfer_start(struct xwayland *xwayland)
{
	struct x11_transfers *transfers =
		SERVER_ADD_PART(xwayland->server, struct x11_transfers, finish);
	if (transfers) {
		transfers->xwayland = xwayland;
		wl_list_init(&transfers->all);
		HOOK(transfers, &xwayland->events.event, handle_event);
		HOOK(transfers, &xwayland->events.gone, end_all);
	}
	return transfers;
}
