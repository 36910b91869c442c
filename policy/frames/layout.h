/* Where a window's frame is. */
#pragma once

#include "policy/state/state.h"

/* How far the bars of both kinds reach. */
struct insets layout_all_bars(const struct insets bars[BAR_NONE]);

/* The part of a display that its bars leave free. */
struct rect layout_free_area(const struct display *display);

/* A window's gravity, with start and end resolved. A status or search bar with none is at the top.
 */
uint32_t layout_gravity(const struct window *window);

/* The part of its display that a window's frame is fitted to. */
struct rect layout_area(const struct window *window);

/* Works out the frame, and then those of the windows that are placed against it. */
void layout_update(struct window *window);

/* Only notes the new display. layout_update() follows. */
void layout_set_display(struct window *window, struct display *display);

/*
 * Whether it is resized for the keyboard by default, and its text cursor is under that anyway. One
 * at the very edge counts, as Chromium reports a cursor that is out of view there.
 */
bool layout_loses_cursor(const struct window *window);
