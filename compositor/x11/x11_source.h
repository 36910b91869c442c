/* What an X11 program drags, as a Wayland source. It tells the program what the taker does. */
#pragma once

#include <wlr/types/wlr_data_device.h>

#include "compositor/x11/x11_transfer.h"

#define X11_SOURCE_MOST_TYPES 256

/* wlr_data_source_destroy() frees it. */
struct x11_source {
	struct wlr_data_source base;
	struct xwayland *xwayland;
	struct x11_transfers *transfers;
	xcb_window_t window; /* the program's */
	xcb_timestamp_t time; /* of its last message */
	xcb_atom_t targets[X11_SOURCE_MOST_TYPES + 2]; /* for each of the base's MIME types */
	xcb_atom_t told; /* the action in the last status */
	bool dropped, finished;
};

/* From the words of an XdndEnter. NULL on failure. */
struct x11_source *x11_source_create(struct xwayland *xwayland, struct x11_transfers *transfers,
                                     const uint32_t enter[5]);

/* Takes the action that the program asks for. Returns whether that is news. */
bool x11_source_set_action(struct x11_source *source, xcb_atom_t action);

/* Answers an XdndPosition. */
void x11_source_send_status(struct x11_source *source);
