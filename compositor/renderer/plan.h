/* What is to be drawn, in order. */
#pragma once

#include "compositor/renderer/layer.h"

struct job {
	const struct picture *target;
	pixman_box32_t box;
	size_t first; /* of its layers in plan.layers, which go from the bottom up */
	int count;
	bool replaces; /* what the target holds there does not count */
};

/* Its owner zeroes it. */
struct plan {
	struct wl_array jobs; /* struct job */
	struct wl_array layers; /* const struct layer * */
	int64_t cost; /* in blends of one pixel */
};

/* False if memory is short. */
bool plan_add(struct plan *plan, const struct picture *target, pixman_box32_t box,
              const struct layer *const *stack, int count, bool replaces);

void plan_finish(struct plan *plan);
