/* Cuts a frame into cells: rectangles in which the same layers lie on each other throughout. */
#pragma once

#include "compositor/renderer/layer.h"

/* A part of a layer that is to be drawn. Those of one layer do not overlap. */
struct patch {
	pixman_box32_t box;
	const struct layer *layer;
};

/* Gets the layers from the bottom up, and may change the array. False if memory is short. */
typedef bool (*cell_visitor)(void *data, pixman_box32_t box, const struct layer **stack, int count);

/*
 * Takes patches from the bottom up, and leaves out what is hidden. Where there are very many, cells
 * overlap and have one layer each; so they are to be drawn in the order in which they come.
 */
bool cells_visit(const struct patch *patches, int count, pixman_box32_t box, cell_visitor visit,
                 void *data);

static inline pixman_box32_t cells_intersect(pixman_box32_t a, pixman_box32_t b)
{
	return (pixman_box32_t){a.x1 > b.x1 ? a.x1 : b.x1, a.y1 > b.y1 ? a.y1 : b.y1,
	                        a.x2 < b.x2 ? a.x2 : b.x2, a.y2 < b.y2 ? a.y2 : b.y2};
}

/* 0 if it is empty. */
static inline int64_t cells_area(pixman_box32_t box)
{
	return box.x1 < box.x2 && box.y1 < box.y2 ? (int64_t)(box.x2 - box.x1) * (box.y2 - box.y1) : 0;
}
