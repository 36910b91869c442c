/* An X11 program in the test's own process, whose windows are of one flat colour. */
#pragma once

#include <xcb/xcb.h>

#include "tests/fixture/fixture.h"

struct x_options {
	int x, y, width, height; /* 200 by 100 unless given */
	bool placed; /* the user has chosen the position */
	bool menu; /* override-redirect */
	bool pings; /* it says that it answers them */
	bool no_input, takes_focus; /* WM_HINTS, and WM_TAKE_FOCUS */
	bool modal;
	const char *type; /* such as "SPLASH" */
	xcb_gravity_t gravity;
	xcb_window_t parent;
};

/* Made on first use. */
xcb_connection_t *x_connection(void);
void x_disconnect(void);

xcb_atom_t x_atom(const char *name);
xcb_window_t x_root(void);

/* Makes a window that is not mapped yet. */
#define X_CREATE(title, color, ...) x_create(title, color, &(struct x_options){__VA_ARGS__})
xcb_window_t x_create(const char *title, uint32_t color, const struct x_options *options);
void x_map(xcb_window_t window, const char *title);

/* Maps a window, and waits until the compositor has its picture. */
#define X_OPEN(title, color, ...) x_open(title, color, &(struct x_options){__VA_ARGS__})
xcb_window_t x_open(const char *title, uint32_t color, const struct x_options *options);

/* Sends the window manager a message about a window. */
void x_ask(xcb_window_t window, const char *type, uint32_t first, uint32_t second, uint32_t third);

/* Sends a window a message of five words. */
#define X_TELL(window, type, ...) x_tell(window, type, (uint32_t[5]){__VA_ARGS__})
void x_tell(xcb_window_t window, const char *type, const uint32_t words[5]);

/* Sets a property of 32-bit values. */
void x_set(xcb_window_t window, const char *name, xcb_atom_t type, const uint32_t *words,
           uint32_t count);

void x_set_input(xcb_window_t window, bool input);

/* Returns once the window manager has dealt with all that was sent before. */
void x_sync(void);

/* A property as text, or as numbers with spaces between them. */
const char *x_property(xcb_window_t window, const char *name);
void x_await_property(xcb_window_t window, const char *name, const char *expected);

/* Waits for the next event of a type, and passes over those before it. It lasts until the next. */
const void *x_event(uint8_t type);

/* Waits for a message of this type, and returns its words. */
const uint32_t *x_message(const char *type);

/* Waits for a WM_PROTOCOLS message. */
const xcb_client_message_event_t *x_protocol_message(const char *name);

/* Waits until X has the window at "x y width height". */
void x_await_geometry(xcb_window_t window, const char *expected);
