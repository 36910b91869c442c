/* Mice, touchpads and pens, which take turns: hovering, pressing, scrolling, the cursor's image. */
#pragma once

#include "compositor/input/stylus.h"

/* Sets `seat->pointer`. */
bool pointer_start(struct server *server);

/* A pen takes the pointer to a point of the layout, unless another device holds a button. */
void pointer_move_pen(struct pointer *pointer, struct stylus *pen, double x, double y,
                      uint32_t time);

/* `code` is as for stylus_press(). */
void pointer_press_pen(struct pointer *pointer, struct stylus *pen, uint32_t code, bool down,
                       uint32_t time);

/* The pen has gone out of range, with nothing held. The pointer forgets it. */
void pointer_drop_pen(struct pointer *pointer, struct stylus *pen);
