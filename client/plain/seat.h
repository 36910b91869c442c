/* Follows a seat's devices as they come and go, and reports presses and translated keys. */
#pragma once

#include <wayland-client.h>
#include <xkbcommon/xkbcommon.h>

/* A pointer button or a finger. */
struct plain_seat_contact {
	uint32_t button; /* BTN_LEFT and so on, or 0 for a finger */
	int32_t finger;
	struct wl_surface *surface; /* a finger has it only when it presses */
	double surface_x, surface_y;
	bool is_finger;
};

struct plain_seat_listener {
	void (*press)(void *data, const struct plain_seat_contact *contact);
	void (*release)(void *data, const struct plain_seat_contact *contact);
	/* A key went down. `text` is what it types, which may be empty. */
	void (*key)(void *data, xkb_keysym_t keysym, const char *text);
	/* The rest may be NULL. */
	void (*motion)(void *data, const struct plain_seat_contact *contact);
	/* The wheel or a touchpad, positive for down. */
	void (*scroll)(void *data, const struct plain_seat_contact *contact, double distance);
	/* The pointer has left its surface, or all fingers were cancelled. */
	void (*leave)(void *data, bool fingers);
	void (*focus)(void *data, struct wl_surface *surface, bool focused);
	/* Sees each press and release first, with xkb's code for the key. True uses a press up. */
	bool (*intercept)(void *data, xkb_keycode_t keycode, bool pressed, uint32_t time);
};

struct plain_seat {
	struct wl_pointer *pointer;
	struct wl_touch *touch;
	struct wl_keyboard *keyboard;
	struct plain_seat_contact cursor;
	uint32_t enter_serial, press_serial;
	struct wl_surface *focus;
	uint32_t repeating_key; /* held down, and of a kind that repeats; or 0 */
	int32_t repeat_rate, repeat_delay;
	struct xkb_state *keys; /* NULL until there is a keymap */
	const struct plain_seat_listener *listener;
	void *data;
};

/* The caller keeps `wl_seat`, which must not have been dispatched yet, and `listener`. */
void plain_seat_init(struct plain_seat *seat, struct wl_seat *wl_seat,
                     const struct plain_seat_listener *listener, void *data);

/* Does nothing to a zeroed seat. Destroy the wl_seat before the next dispatch. */
void plain_seat_finish(struct plain_seat *seat);
