/* The one seat: what the keyboards, the pointers and the touchscreens have in common. */
#pragma once

#include <wlr/types/wlr_cursor.h>
#include <wlr/types/wlr_seat.h>

#include "compositor/server/server.h"

struct seat {
	struct server *server;
	struct wlr_seat *wlr;
	struct wlr_cursor *cursor; /* gathers the events of all pointers and touchscreens */

	/* Set by the parts that own them. */
	struct wlr_keyboard *real_keyboard; /* the newest that no client runs, or NULL */
	struct wlr_xcursor_manager *cursor_theme;
	struct cursor_image *image;
	struct wl_list mappings; /* mapping.link */
	struct pointer *pointer;
	struct keyboards *keyboards;
	struct wlr_tablet_v2_tablet_tool *pen; /* while an app hears of it in place of the pointer */
	struct keyboard_grab *grab;
	struct inhibit *inhibit;
	struct media_keys *media_keys;
	struct power_button *power_button;
	const struct text_field *field; /* the active one, or NULL */

	uint32_t claimed; /* the serial of the last press that seat_claim_press() has found */
	struct hook hooks[1];
};

/* Sets `server->seat`. */
bool seat_start(struct server *server);

/* Whether the pointer or its pen is held down since `serial`, and on `origin` unless that is NULL.
 */
bool seat_holds_press(struct seat *seat, struct wlr_surface *origin, uint32_t serial);

/* The policy's id of the contact that is still down and began with `serial`. */
bool seat_find_contact(struct seat *seat, uint32_t serial, int *id);

/*
 * Finds the press with this serial on a window: one that is still down there, or the pointer's
 * latest while that is still over the window. Each counts only once.
 */
bool seat_claim_press(struct seat *seat, const struct window *window, uint32_t serial, double *x,
                      double *y);

/* Dismisses the popups that have grabbed the seat. */
void seat_end_popup_grab(struct seat *seat);

/* The same, and cancels a drag of data too. */
void seat_end_grabs(struct seat *seat);

/* Moves the keyboard's focus, whatever has grabbed it. `keys` are those that are down. */
void seat_focus(struct seat *seat, struct wlr_surface *surface, const uint32_t *keys, size_t count);
