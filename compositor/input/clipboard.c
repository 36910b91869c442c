#include "compositor/input/clipboard.h"

#include <fcntl.h>
#include <unistd.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_primary_selection.h>
#include <wlr/types/wlr_primary_selection_v1.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/seat/seat.h"
#include "policy/showing/keyguard.h"

struct clipboard {
	struct server *server;
	struct wlr_seat *seat;
	int nowhere; /* /dev/null */
	struct hook hooks[6];
};

/* A request does not say who made it, but its serial does. */
static bool is_from_absent_user(const struct clipboard *clipboard, uint32_t serial)
{
	struct wlr_seat_client *seat_client;
	wl_list_for_each (seat_client, &clipboard->seat->clients, link) {
		const struct client *client = connection_client(seat_client->client);
		if (client && !user_is_present(clipboard->server->policy, &client->user) &&
		    wlr_seat_client_validate_event_serial(seat_client, serial)) {
			return true;
		}
	}
	return false;
}

/* Under the keyguard, a client may only clear a selection, as a password manager does. */
static bool is_barred(const struct clipboard *clipboard, bool has_source, uint32_t serial)
{
	return (has_source && keyguard_is_up(clipboard->server->policy)) ||
	       is_from_absent_user(clipboard, serial);
}

static void handle_set_selection(void *owner, void *data)
{
	struct clipboard *clipboard = owner;
	const struct wlr_seat_request_set_selection_event *event = data;
	if (is_barred(clipboard, event->source, event->serial)) {
		wlr_data_source_destroy(event->source);
	} else {
		wlr_seat_set_selection(clipboard->seat, event->source, event->serial);
	}
}

static void handle_set_primary_selection(void *owner, void *data)
{
	struct clipboard *clipboard = owner;
	const struct wlr_seat_request_set_primary_selection_event *event = data;
	if (is_barred(clipboard, event->source, event->serial)) {
		wlr_primary_selection_source_destroy(event->source);
	} else {
		wlr_seat_set_primary_selection(clipboard->seat, event->source, event->serial);
	}
}

static void handle_request_drag(void *owner, void *data)
{
	struct wlr_seat *seat = ((struct clipboard *)owner)->seat;
	const struct wlr_seat_request_start_drag_event *event = data;
	struct wlr_touch_point *point = NULL;
	if (seat_holds_press(((struct clipboard *)owner)->server->seat, event->origin, event->serial)) {
		wlr_seat_start_pointer_drag(seat, event->drag, event->serial);
	} else if (wlr_seat_validate_touch_grab_serial(seat, event->origin, event->serial, &point)) {
		wlr_seat_start_touch_drag(seat, event->drag, event->serial, point);
	} else if (event->drag->source) {
		wlr_data_source_destroy(event->drag->source);
	} else {
		/* Cancelling its grab is the one way to free a drag that has no source. */
		event->drag->keyboard_grab.interface->cancel(&event->drag->keyboard_grab);
	}
}

static void handle_start_drag(void *owner, void *data)
{
	struct clipboard *clipboard = owner;
	const struct wlr_drag *drag = data;
	if (drag->icon) {
		wlr_scene_drag_icon_create(clipboard->server->trees.drag_icon, drag->icon);
	}
}

static void handle_user(void *owner, void *data)
{
	const struct clipboard *clipboard = owner;
	struct wlr_seat *seat = clipboard->seat;
	wlr_seat_set_selection(seat, NULL, wl_display_next_serial(seat->display));
	wlr_seat_set_primary_selection(seat, NULL, wl_display_next_serial(seat->display));
	seat_end_grabs(clipboard->server->seat);
}

/*
 * wlroots makes an offer to every new device of a client that has the keyboard. Under the keyguard
 * its pipe is swapped before the source sees it, so the reader gets an empty paste.
 */
static void handle_request(void *owner, void *data)
{
	const struct clipboard *clipboard = owner;
	const struct wl_protocol_logger_message *request = data;
	if (keyguard_is_up(clipboard->server->policy) &&
	    (resource_is_request(request, "wl_data_offer", "receive") ||
	     resource_is_request(request, "zwp_primary_selection_offer_v1", "receive"))) {
		dup3(clipboard->nowhere, request->arguments[1].h, O_CLOEXEC);
	}
}

static void finish(void *part)
{
	close(((struct clipboard *)part)->nowhere);
}

bool clipboard_start(struct server *server)
{
	struct clipboard *clipboard = SERVER_ADD_PART(server, struct clipboard, finish);
	if (!clipboard || (clipboard->nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC)) < 0) {
		return false;
	}
	struct wlr_seat *seat = server->seat->wlr;
	clipboard->server = server;
	clipboard->seat = seat;
	HOOK(clipboard, &seat->events.request_set_selection, handle_set_selection);
	HOOK(clipboard, &seat->events.request_set_primary_selection, handle_set_primary_selection);
	HOOK(clipboard, &seat->events.request_start_drag, handle_request_drag);
	HOOK(clipboard, &seat->events.start_drag, handle_start_drag);
	HOOK(clipboard, &server->events.user, handle_user);
	HOOK(clipboard, &server->events.request, handle_request);
	return wlr_data_device_manager_create(server->display) &&
	       wlr_primary_selection_v1_device_manager_create(server->display);
}
