#include "compositor/seat/seat.h"

#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_tablet_v2.h>

#include "compositor/scene/view.h"
#include "policy/routing/touch.h"
#include "policy/showing/keyguard.h"

bool seat_holds_press(struct seat *seat, struct wlr_surface *origin, uint32_t serial)
{
	const struct wlr_tablet_v2_tablet_tool *pen = seat->pen;
	if (!pen) {
		return wlr_seat_validate_pointer_grab_serial(seat->wlr, origin, serial);
	}
	if (pen->is_down) {
		return pen->down_serial == serial && (!origin || origin == pen->focused_surface);
	}
	/* A button can ask for the window menu, but only the tip drags data from an origin. */
	return !origin && pen->num_buttons == 1 && pen->pressed_serials[0] == serial;
}

bool seat_find_contact(struct seat *seat, uint32_t serial, int *id)
{
	struct wlr_touch_point *point = NULL;
	if (seat_holds_press(seat, NULL, serial)) {
		*id = TOUCH_POINTER;
		return true;
	}
	if (wlr_seat_validate_touch_grab_serial(seat->wlr, NULL, serial, &point)) {
		*id = point->touch_id;
		return true;
	}
	return false;
}

/* A tap on a touchpad is over before the client has heard of it. */
static bool was_click_on(const struct seat *seat, const struct window *window, uint32_t serial)
{
	const struct wlr_seat_pointer_state *pointer = &seat->wlr->pointer_state;
	const struct view *view = view_find_owner(pointer->focused_surface);
	return serial && serial == pointer->grab_serial && view && view->window == window &&
	       pointer->focused_client &&
	       wlr_seat_client_validate_event_serial(pointer->focused_client, serial);
}

bool seat_claim_press(struct seat *seat, const struct window *window, uint32_t serial, double *x,
                      double *y)
{
	int id = 0;
	const struct contact *contact =
		seat_find_contact(seat, serial, &id) ? touch_contact(window->policy, id) : NULL;
	bool found = contact ? contact->window == window : was_click_on(seat, window, serial);
	if (!found || serial == seat->claimed) {
		return false;
	}
	seat->claimed = serial;
	*x = contact ? contact->x : seat->cursor->x;
	*y = contact ? contact->y : seat->cursor->y;
	return true;
}

void seat_end_popup_grab(struct seat *seat)
{
	if (!seat->wlr->drag) {
		wlr_seat_pointer_end_grab(seat->wlr);
	}
}

void seat_end_grabs(struct seat *seat)
{
	if (seat->wlr->drag && seat->wlr->drag->source) {
		wlr_data_source_destroy(seat->wlr->drag->source);
	}
	wlr_seat_pointer_end_grab(seat->wlr);
	wlr_seat_touch_end_grab(seat->wlr);
}

void seat_focus(struct seat *seat, struct wlr_surface *surface, const uint32_t *keys, size_t count)
{
	struct wlr_seat *wlr = seat->wlr;
	struct wlr_data_source *copied = wlr->selection_source;
	struct wlr_primary_selection_source *selected = wlr->primary_selection_source;
	/* wlroots offers both along with the focus. Nobody is to paste at the keyguard. */
	if (keyguard_is_up(seat->server->policy)) {
		wlr->selection_source = NULL;
		wlr->primary_selection_source = NULL;
	}
	const struct wlr_keyboard *keyboard = wlr_seat_get_keyboard(wlr);
	wlr_seat_keyboard_enter(wlr, surface, keys, count, keyboard ? &keyboard->modifiers : NULL);
	wlr->selection_source = copied;
	wlr->primary_selection_source = selected;
}

static void handle_keyguard(void *owner, void *data)
{
	seat_end_grabs(owner);
}

static void finish(void *part)
{
	struct seat *seat = part;
	if (seat->cursor) {
		wlr_cursor_destroy(seat->cursor);
	}
}

bool seat_start(struct server *server)
{
	struct seat *seat = SERVER_ADD_PART(server, struct seat, finish);
	if (!seat || !(seat->wlr = wlr_seat_create(server->display, "seat0")) ||
	    !(seat->cursor = wlr_cursor_create())) {
		return false;
	}
	seat->server = server;
	server->seat = seat;
	wl_list_init(&seat->mappings);
	wlr_cursor_attach_output_layout(seat->cursor, server->layout);
	/* Offered even with no device, so that clients are ready when one appears for a moment. */
	wlr_seat_set_capabilities(seat->wlr, WL_SEAT_CAPABILITY_POINTER | WL_SEAT_CAPABILITY_KEYBOARD);
	HOOK(seat, &server->events.keyguard, handle_keyguard);
	return true;
}
