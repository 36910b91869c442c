/* The shell's small symbols, drawn as lines so that they need no font and no icon theme. */
#pragma once

#include "shell/parts/shell.h"

enum glyph {
	GLYPH_FANLIGHT,
	GLYPH_SLIDERS,
	GLYPH_CROSS,
	GLYPH_SEARCH,
	GLYPH_WINDOWS,
	GLYPH_GRID,
	GLYPH_BACK,
	GLYPH_FORTH,
	GLYPH_RING,
	GLYPH_BELL,
	GLYPH_SILENT_BELL,
	GLYPH_PADLOCK, /* a large one */
};

/* Appends a view of the given size, with the symbol in its middle, to `container`. */
struct fanlight_view *glyph_add(struct fanlight_view *container, enum glyph glyph, int width,
                                int height);

/* Adds the path of a fanlight with its hub at the origin: two arches, and bars between them. */
void glyph_trace_fanlight(cairo_t *cr, double hub, double radius, int panes);
