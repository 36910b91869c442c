/* Passes the data that an X11 program drags on to a Wayland client, a slice at a time. */
#pragma once

#include "compositor/x11/x11_wire.h"

/* It lasts as long as the server. */
struct x11_transfers *x11_transfer_start(struct xwayland *xwayland);

/* Asks for the data as `target`. Takes `fd`, and closes it after the data or on any failure. */
void x11_transfer_begin(struct x11_transfers *transfers, xcb_atom_t target, xcb_timestamp_t time,
                        int fd);
