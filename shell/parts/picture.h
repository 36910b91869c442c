/* Finds, reads and draws PNG files. The caller destroys the surfaces. */
#pragma once

#include "shell/parts/shell.h"

/* NULL if it cannot be read, and then `*cause` says why. */
cairo_surface_t *picture_load(const char *path, const char **cause);

/* The icon that a desktop entry names, from the hicolor theme or the pixmaps, or NULL. */
cairo_surface_t *picture_load_icon(const char *name);

/* From a file of bare premultiplied ARGB. NULL if it has no pixels, or too few. */
cairo_surface_t *picture_read_square(int fd, int side);

/* Centres it in the area, scaled to cover that or else to fit into it. */
void picture_draw(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover);
