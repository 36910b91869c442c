#include "compositor/scene/outline.h"

#include "compositor/outputs/output.h"
#include "compositor/scene/piece.h"

#define MAX_RADIUS 32
/* The opaque region may leave out a border this thin. */
#define BORDER 2

/* How many pixels from the frame's edge the region begins, on a line from x, y. */
static int measure(pixman_region32_t *opaque, int x, int y, int dx, int dy)
{
	int steps = 0;
	while (BORDER + steps <= MAX_RADIUS &&
	       !pixman_region32_contains_point(opaque, x + steps * dx, y + steps * dy, NULL)) {
		steps++;
	}
	return BORDER + steps;
}

/* Of the two corners at the top (`inward` is 1) or at the bottom (-1); 0 unless they are alike. */
static int radius_of(pixman_region32_t *opaque, struct rect frame, int inward)
{
	int left = frame.x + BORDER, right = frame.x + frame.width - 1 - BORDER;
	int y = inward > 0 ? frame.y + BORDER : frame.y + frame.height - 1 - BORDER;
	int radius = measure(opaque, left, y, 1, 0);
	bool round = radius > BORDER && radius <= MAX_RADIUS &&
	             measure(opaque, left, y, 0, inward) == radius &&
	             measure(opaque, right, y, -1, 0) == radius;
	return round ? radius : 0;
}

struct shade_shape outline_of(const struct window *window)
{
	struct view *view = window->data;
	pixman_region32_t opaque;
	pixman_region32_init(&opaque);
	piece_add_opaque(view, &opaque);
	list_each (child, &window->children, struct window, sibling_link) {
		if (window_is_caption(child)) {
			piece_add_opaque(child->data, &opaque);
		}
	}
	const struct output *output = output_find(view->server, window->display->name);
	struct shade_shape shape = {window->frame, radius_of(&opaque, window->frame, 1),
	                            radius_of(&opaque, window->frame, -1),
	                            output ? output->wlr->scale : 1};
	pixman_region32_fini(&opaque);
	return shape;
}
