/* The surfaces that make up a view, and where each is in the layout. */
#pragma once

#include <pixman.h>

#include "compositor/scene/view.h"

/* One of a view's surfaces: its own, a subsurface or a popup. No animation affects these. */
struct piece {
	struct wlr_surface *surface;
	struct wlr_scene_buffer *buffer;
	struct wlr_box part; /* of the surface, which is not cut off; never empty */
	struct wlr_fbox box; /* where that is in the layout */
	bool shown; /* if the view is */
	double opacity; /* as alpha-modifier gives it; the window's alpha comes on top */
};

/* Visits the view's surfaces from the bottom up. */
void piece_each(struct view *view, void (*visit)(const struct piece *piece, void *data),
                void *data);

/* Adds what the view's surfaces say is opaque, in the layout, as if it were not stretched. */
void piece_add_opaque(struct view *view, pixman_region32_t *region);

/* A coordinate of a piece's box, which may be beyond any integer. */
int piece_to_pixel(double coordinate);
