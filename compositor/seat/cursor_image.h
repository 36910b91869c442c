/*
 * What the pointer looks like, and whether it shows. It does from the use of a mouse or a pen until
 * a touch, or until it has rested for `hide_cursor`. Its image is kept meanwhile.
 */
#pragma once

#include "compositor/seat/seat.h"

/* Sets `seat->image` and `seat->cursor_theme`. */
bool cursor_image_start(struct server *server);

/* A cursor of the theme. `name` is static. */
void cursor_image_set_shape(struct cursor_image *image, const char *name);

/* A client's own, or for NULL none. */
void cursor_image_set_surface(struct cursor_image *image, struct wlr_surface *surface,
                              int hotspot_x, int hotspot_y);

/* The pointer has moved, or its button has. */
void cursor_image_note_use(struct cursor_image *image);

/* Until its next use. */
void cursor_image_hide(struct cursor_image *image);
