/*
 * Draws a job in tiles that stay in the processor's cache. The target is written once, and is read
 * only where nothing opaque is drawn, since a display's memory can be very slow to read.
 */
#pragma once

#include "compositor/renderer/kernels.h"
#include "compositor/renderer/plan.h"

#define PAINT_TILE_PIXELS 16384
#define PAINT_STRIP_HEIGHT 128

/* One thread's room to work in. */
struct easel {
	uint32_t layers[KERNELS_MAX_LAYERS][PAINT_TILE_PIXELS];
	uint32_t ground[PAINT_TILE_PIXELS];
	uint32_t sum[PAINT_TILE_PIXELS];
	uint32_t unturned[PAINT_TILE_PIXELS];
};

/* Draws all jobs in PAINT_STRIP_HEIGHT rows from `top` on. `kernels` may be NULL. */
void paint_strip(const struct plan *plan, int top, const struct kernels *kernels,
                 struct easel *easel);
