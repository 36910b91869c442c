/* Sizes and places views. Each is measured once, from the top down, and then placed once. */
#pragma once

#include "client/views/view.h"

/* What a view that wants a length may have inside `room`. */
struct spec layout_spec(int wanted, struct spec room);

/* Sets `view->measured`. */
void layout_measure(struct fanlight_view *view, const struct spec room[2]);

/* Sets the bounds of the view and all in it, and damages what moves. */
void layout_arrange(struct fanlight_view *view, struct fanlight_frame bounds);

/* How much of `spare` goes before something that `gravity` places along `axis`. */
int layout_offset(uint32_t gravity, int axis, int spare);
