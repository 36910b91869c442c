/*
 * What keeps an app's window within the user's reach when its client chooses the size. `area` is
 * the free part of the display, and `given` is where the window was put, which lies outside that
 * only by the user's doing.
 */
#pragma once

#include "policy/state/state.h"

/* Slides a frame until it sticks out no further than `given`. One too large shows its top left. */
struct rect reach_slide(struct rect frame, struct rect area, struct rect given);

/* The highest place for a frame: its top edge leaves the area only to let its bottom edge in. */
int reach_top(int height, struct rect area);

/* `size`, or more if the window's client can draw nothing so small. */
struct rect reach_at_least(const struct window *window, struct rect size);

/*
 * The place to remember for a window's normal mode, given the `area` that it is in. What sticks out
 * by its client's doing is cut off, or that would later pass for the user's.
 */
struct rect reach_place_of(const struct window *window, struct rect area);
