/* The picture of a switch that is on or off. */
#pragma once

#include <fanlight/views.h>

#define TOGGLE_TRACK_COLOR 0xff4a556b

/* Draws it about the origin, 40 by 22 pixels. */
void toggle_draw(cairo_t *cr, bool on);
