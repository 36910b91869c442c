/* Turns a file into pixels: a PNG with cairo, and other kinds with gdk-pixbuf if that is built in.
 */
#pragma once

#include <cairo.h>
#include <glib.h>
#include <stdio.h>

#define DECODE_FAIL(error, ...) g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, __VA_ARGS__)

struct decode_order {
	const char *path;
	int width, height; /* of the area that it is for */
	bool cover;
	int max_side;
};

/* An image surface in the picture's shape, with enough pixels for the area if it has them. */
cairo_surface_t *decode(FILE *file, const struct decode_order *order, GError **error);
