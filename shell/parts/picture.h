/*
 * Finds and draws pictures. The caller destroys the surfaces.
 *
 * The surface of a file or an icon holds no pixels, and is good only for the calls here. Drawing it
 * has the file decoded at just that size, and the canvas is drawn again once that is done.
 */
#pragma once

#include "shell/parts/shell.h"

/* The rest work between these two. By the second, every picture must have been destroyed. */
void picture_start(struct fanlight_context *context);
void picture_stop(void);

/* For the icons that are found from now on. An empty name is the default. */
void picture_set_icon_theme(const char *name);

/* NULL if there is no such file to read, and then `*cause` says why. */
cairo_surface_t *picture_load(const char *path, const char **cause);

/* By its name in the icon theme or its absolute path. NULL if there is none. */
cairo_surface_t *picture_load_icon(const char *name);

/* From a file of bare premultiplied ARGB. NULL if it has no pixels, or too few. */
cairo_surface_t *picture_read_square(int fd, int side);

/*
 * Centres it in the area, scaled to cover that or else to fit into it. Any image surface will do
 * too. False if the file has proved unusable, which is logged. If `cr` is no canvas's, this has to
 * wait for the decoder, and draws nothing if that takes too long.
 */
bool picture_draw(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover);

/* Has it decoded to fit a square of `side` pixels. True once drawing that would not wait. */
bool picture_prepare(cairo_surface_t *picture, int side);
