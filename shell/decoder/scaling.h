/* Brings pixels to the size of an area. */
#pragma once

#include <cairo.h>

/* Centres an image surface in the area, scaled to cover that or else to fit into it. */
void scaling_paint(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover);
