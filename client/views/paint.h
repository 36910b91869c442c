/* Draws a tree of views. Every edge falls on a whole pixel, whatever the scale. */
#pragma once

#include "client/views/view.h"

/* The room that a shadow needs around its window. */
#define PAINT_SHADOW 24

struct painter {
	cairo_t *cr; /* in the buffer's pixels */
	double scale;
	int margin; /* from the buffer's corner to the window's, in logical pixels */
	const cairo_region_t *damage; /* in the buffer's pixels */
};

/* Where a part of the window is in the buffer. */
cairo_rectangle_int_t paint_box(const struct painter *painter, struct fanlight_frame frame);

void paint_clip(cairo_t *cr, const cairo_region_t *region);

/* Replaces what is inside the damage. */
void paint_tree(const struct painter *painter, const struct tree *tree);
