/* Follows a seat's devices as they come and go, and reports presses and translated keys. */
#pragma once

#include <stdbool.h>
#include <wayland-client.h>
#include <xkbcommon/xkbcommon.h>

/* A pointer button or a finger. */
struct plain_seat_contact {
	uint32_t button; /* BTN_LEFT and so on, or 0 for a finger */
	int32_t finger;
	/* Presses only: */
	struct wl_surface *surface;
	double surface_x, surface_y;
};

struct plain_seat_listener {
	void (*press)(void *data, const struct plain_seat_contact *contact);
	void (*release)(void *data, const struct plain_seat_contact *contact);
	/* A key went down. `text` is what it types, which may be empty. */
	void (*key)(void *data, xkb_keysym_t keysym, const char *text);
};

struct plain_seat {
	struct wl_pointer *pointer;
	struct wl_touch *touch;
	struct wl_keyboard *keyboard;
	struct plain_seat_contact cursor;
	struct xkb_state *keys; /* NULL until there is a keymap */
	const struct plain_seat_listener *listener;
	void *data;
};

/* The caller keeps `wl_seat`, which must not have been dispatched yet, and `listener`. */
void plain_seat_init(struct plain_seat *seat, struct wl_seat *wl_seat,
                     const struct plain_seat_listener *listener, void *data);

/* Does nothing to a zeroed seat. Destroy the wl_seat before the next dispatch. */
void plain_seat_finish(struct plain_seat *seat);
