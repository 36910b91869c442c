#include "compositor/x11/x11_drag.h"

#include <xcb/xfixes.h>

#include "compositor/input/hit.h"
#include "compositor/seat/seat.h"
#include "compositor/x11/x11_mapping.h"
#include "compositor/x11/x11_source.h"
#include "policy/routing/touch.h"

#define XDND_VERSION 5
#define BLANKET_NAME "Wayland"
#define DROP_PATIENCE_MS 5000

struct x11_drag {
	struct xwayland *xwayland;
	struct x11_transfers *transfers;
	const struct contact *contact; /* while an X11 window holds one */
	bool begun; /* a program has taken the drag's selection since that press */
	bool covering; /* that is outside X's windows, or was when it was lifted */
	struct hit hit; /* where the taker last heard of it; only to compare with */
	struct alarm overdue; /* from the lifting until the program drops */
	struct x11_source *source; /* from its entering the blanket until the taker has finished */
	/*
	 * The same, until the drop. It is never started, as the seat would take the pointer from X and
	 * wlroots the selection from the program. We call its grab as the seat would.
	 */
	struct wlr_drag *wlr;
	struct wl_listener source_destroy, wlr_destroy;
	struct hook hooks[4];
};

static void cover(struct x11_drag *drag, bool covering)
{
	if (covering != drag->covering) {
		drag->covering = covering;
		x11_wire_cover(drag->xwayland, covering);
	}
}

static void leave_taker(struct x11_drag *drag)
{
	drag->wlr->pointer_grab.interface->clear_focus(&drag->wlr->pointer_grab);
}

/* Brings the taker up to date with the contact. */
static void follow(struct x11_drag *drag)
{
	const struct contact *contact = drag->contact;
	struct window *window = touch_target(drag->xwayland->server->policy, contact->x, contact->y);
	cover(drag, !x11_mapping_surface_of(window));
	if (!drag->wlr || drag->source->base.actions < 0) {
		return;
	}
	struct hit hit = {0};
	if (window && drag->covering) {
		hit = hit_test(window->data, contact->x, contact->y);
	}
	struct wlr_seat_pointer_grab *grab = &drag->wlr->pointer_grab;
	bool enters = hit.surface != drag->wlr->focus;
	if (enters) {
		leave_taker(drag);
		wlr_data_source_accept(&drag->source->base, 0, NULL);
	}
	if (hit.surface && (enters || hit.x != drag->hit.x || hit.y != drag->hit.y)) {
		grab->interface->enter(grab, hit.surface, hit.x, hit.y);
		grab->interface->motion(grab, clock_event_time(), hit.x, hit.y);
	}
	drag->hit = hit;
}

static void discard(struct x11_drag *drag)
{
	wlr_data_source_destroy(drag->source ? &drag->source->base : NULL);
}

/* What has been dropped stays for its taker. */
static void end(struct x11_drag *drag)
{
	if (drag->wlr) {
		discard(drag);
	}
	clock_set_alarm(&drag->xwayland->server->clock, &drag->overdue, TIME_NEVER);
	cover(drag, false);
}

static void handle_overdue(struct alarm *alarm)
{
	struct x11_drag *drag = wl_container_of(alarm, drag, overdue);
	end(drag);
}

static bool is_held_by_x(const struct contact *contact)
{
	return contact->down && !contact->drag.active && x11_mapping_surface_of(contact->window);
}

static const struct contact *find_held(const struct policy *policy)
{
	for (int i = 0; i < LIMIT_CONTACTS; i++) {
		if (is_held_by_x(&policy->contacts[i])) {
			return &policy->contacts[i];
		}
	}
	return NULL;
}

static void handle_settled(void *owner, void *data)
{
	struct x11_drag *drag = owner;
	struct server *server = drag->xwayland->server;
	if (drag->contact && !is_held_by_x(drag->contact)) {
		if (drag->wlr && !drag->contact->down) {
			clock_set_alarm(&server->clock, &drag->overdue, server_now(server) + DROP_PATIENCE_MS);
		} else {
			end(drag);
		}
		drag->contact = NULL;
	}
	if (!drag->contact && (drag->contact = find_held(server->policy))) {
		end(drag);
		drag->begun = false;
	}
	if (drag->contact) {
		follow(drag);
	}
}

static void handle_source_destroy(struct wl_listener *listener, void *data)
{
	struct x11_drag *drag = wl_container_of(listener, drag, source_destroy);
	wl_list_remove(&listener->link);
	drag->source = NULL;
}

/* wlroots does this only for a drag that it has started. */
static void handle_wlr_destroy(struct wl_listener *listener, void *data)
{
	struct x11_drag *drag = wl_container_of(listener, drag, wlr_destroy);
	wl_list_remove(&listener->link);
	leave_taker(drag);
	drag->wlr = NULL;
}

/* As for a Wayland client, there is no drag without the user's press. */
static void enter(struct x11_drag *drag, const uint32_t words[5])
{
	struct server *server = drag->xwayland->server;
	struct wlr_seat_client *client =
		wlr_seat_client_for_wl_client(server->seat->wlr, server->x11.client);
	if (!drag->contact || !client) {
		return;
	}
	discard(drag);
	if (!(drag->source = x11_source_create(drag->xwayland, drag->transfers, words))) {
		return;
	}
	wl_signal_add(&drag->source->base.events.destroy, &drag->source_destroy);
	if ((drag->wlr = wlr_drag_create(client, &drag->source->base, NULL))) {
		wl_signal_add(&drag->wlr->events.destroy, &drag->wlr_destroy);
	}
}

/* The contact gives the place, whatever the program says. */
static void move(struct x11_drag *drag, const uint32_t words[5])
{
	drag->source->time = words[3];
	if (drag->contact) {
		if (x11_source_set_action(drag->source, words[4])) {
			leave_taker(drag);
		}
		follow(drag);
	}
	x11_source_send_status(drag->source);
}

/* Only the user's letting go drops, and only into a window that still shows. */
static void drop(struct x11_drag *drag, const uint32_t words[5])
{
	const struct view *taker = view_find_owner(drag->wlr->focus);
	struct wlr_seat_pointer_grab *grab = &drag->wlr->pointer_grab;
	drag->source->time = words[2];
	drag->source->dropped = true;
	if (drag->contact || !taker || !taker->window || !window_visible(taker->window)) {
		discard(drag);
		return;
	}
	grab->seat = drag->wlr->seat;
	grab->interface->button(grab, clock_event_time(), grab->seat->pointer_state.grab_button,
	                        WL_POINTER_BUTTON_STATE_RELEASED);
	/* It stays while some other button is down. */
	if (drag->wlr) {
		grab->interface->cancel(grab);
	}
}

static void take_message(struct x11_drag *drag, const struct x11_event *event)
{
	struct xwayland *xwayland = drag->xwayland;
	const uint32_t *words = event->message->data.data32;
	bool known = drag->wlr && words[0] == drag->source->window;
	const uint32_t refusal[5] = {xwayland->blanket};
	if (x11_wire_is_message(xwayland, event, ATOM_XDND_ENTER)) {
		enter(drag, words);
	} else if (x11_wire_is_message(xwayland, event, ATOM_XDND_POSITION)) {
		known ? move(drag, words) : x11_wire_send(xwayland, words[0], ATOM_XDND_STATUS, refusal);
	} else if (x11_wire_is_message(xwayland, event, ATOM_XDND_DROP)) {
		known ? drop(drag, words) : x11_wire_send(xwayland, words[0], ATOM_XDND_FINISHED, refusal);
	} else if (x11_wire_is_message(xwayland, event, ATOM_XDND_LEAVE) && known) {
		discard(drag);
	}
	if (!drag->contact && !drag->wlr) {
		end(drag);
	}
}

/* A window that moves in a drag is its picture, which need not say so. The taker is beneath it. */
static void note_move(struct x11_drag *drag, const xcb_configure_notify_event_t *move)
{
	const struct x11_member *member = x11_program_find(drag->xwayland, move->window);
	if (member && member->mapping && move->override_redirect &&
	    member->mapping->view.window != drag->contact->window &&
	    (move->x != member->x->x || move->y != member->x->y)) {
		x11_mapping_set_flag(member->mapping, FLAG_NOT_TOUCHABLE, true);
	}
}

/* wlroots has asked to hear of each selection's owner. */
static bool begins_drag(struct xwayland *xwayland, const struct x11_event *event)
{
	const xcb_query_extension_reply_t *fixes =
		xcb_get_extension_data(x11_wire(xwayland), &xcb_xfixes_id);
	const xcb_xfixes_selection_notify_event_t *change = (const void *)event->any;
	return fixes && event->type == fixes->first_event + XCB_XFIXES_SELECTION_NOTIFY &&
	       change->selection == xwayland->atoms[ATOM_XDND_SELECTION] && change->owner;
}

static void handle_event(void *owner, void *data)
{
	struct x11_drag *drag = owner;
	const struct x11_event *event = data;
	if (event->type == XCB_CLIENT_MESSAGE && event->message->window == drag->xwayland->blanket) {
		take_message(drag, event);
	} else if (drag->contact && !drag->begun) {
		drag->begun = begins_drag(drag->xwayland, event);
	} else if (drag->contact && event->type == XCB_CONFIGURE_NOTIFY) {
		note_move(drag, event->configure);
	}
}

/* Java drags only onto a window that has a state, and Chromium onto one that has a name. */
static void handle_ready(void *owner, void *data)
{
	struct xwayland *xwayland = ((struct x11_drag *)owner)->xwayland;
	xcb_connection_t *connection = x11_wire(xwayland);
	xcb_window_t blanket = xwayland->blanket;
	const xcb_atom_t *atoms = xwayland->atoms;
	xcb_change_property(connection, XCB_PROP_MODE_REPLACE, blanket, atoms[ATOM_XDND_AWARE],
	                    XCB_ATOM_ATOM, 32, 1, (uint32_t[]){XDND_VERSION});
	xcb_change_property(connection, XCB_PROP_MODE_REPLACE, blanket, atoms[ATOM_WM_STATE],
	                    atoms[ATOM_WM_STATE], 32, 2, (uint32_t[2]){XCB_ICCCM_WM_STATE_NORMAL});
	xcb_change_property(connection, XCB_PROP_MODE_REPLACE, blanket, XCB_ATOM_WM_NAME,
	                    XCB_ATOM_STRING, 8, sizeof(BLANKET_NAME) - 1, BLANKET_NAME);
}

static void finish(void *part)
{
	discard(part);
	end(part);
}

static void handle_gone(void *owner, void *data)
{
	finish(owner);
}

bool x11_drag_start(struct xwayland *xwayland)
{
	struct x11_transfers *transfers = x11_transfer_start(xwayland);
	struct x11_drag *drag =
		transfers ? SERVER_ADD_PART(xwayland->server, struct x11_drag, finish) : NULL;
	if (drag) {
		drag->xwayland = xwayland;
		drag->transfers = transfers;
		drag->overdue.ring = handle_overdue;
		drag->source_destroy.notify = handle_source_destroy;
		drag->wlr_destroy.notify = handle_wlr_destroy;
		HOOK(drag, &xwayland->events.ready, handle_ready);
		HOOK(drag, &xwayland->events.gone, handle_gone);
		HOOK(drag, &xwayland->events.event, handle_event);
		HOOK(drag, &xwayland->server->events.settled, handle_settled);
	}
	return drag;
}
