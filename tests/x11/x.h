/* An X11 program in the test's own process, whose windows are of one flat colour. */
#pragma once

#include <xcb/xcb.h>

#include "tests/fixture/fixture.h"

struct x_options {
	int x, y, width, height; /* 200 by 100 unless given */
	bool placed; /* the user has chosen the position */
	bool menu; /* override-redirect */
	bool pings; /* it says that it answers them */
	xcb_window_t parent;
};

/* Made on first use. */
xcb_connection_t *x_connection(void);
void x_disconnect(void);

xcb_atom_t x_atom(const char *name);

/* Maps a window, and waits until the compositor has its picture. */
#define X_OPEN(title, color, ...) x_open(title, color, &(struct x_options){__VA_ARGS__})
xcb_window_t x_open(const char *title, uint32_t color, const struct x_options *options);

/* Sends the window manager a message about a window. */
void x_ask(xcb_window_t window, const char *type, uint32_t first, uint32_t second, uint32_t third);

/* Waits for the next event of a type, and passes over those before it. It lasts until the next. */
const void *x_event(uint8_t type);

/* Waits for a WM_PROTOCOLS message. */
const xcb_client_message_event_t *x_protocol_message(const char *name);

/* Waits until X has the window at "x y width height". */
void x_await_geometry(xcb_window_t window, const char *expected);
