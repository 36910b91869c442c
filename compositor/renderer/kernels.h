/* The inner loops, in vector instructions. They work on premultiplied ARGB, and round as pixman. */
#pragma once

#include "compositor/renderer/layer.h"

#define KERNELS_MAX_LAYERS 8
#define KERNELS_MAX_SCALED_WIDTH 1024

/* In each, `to` has the given size, and `bits` are set in every pixel of `from`. With `streams`,
 * `to` is not read again soon. */
struct kernels {
	/* Blends up to KERNELS_MAX_LAYERS over `from`, which may be `to`, and is then read only
 where it shows. */
	void (*stack)(struct plane to, struct plane from, uint32_t bits, const struct plane *layers,
	              int count, int width, int height, bool streams);
	/* `from` may be `to`. */
	void (*fade)(struct plane to, struct plane from, uint32_t bits, uint8_t alpha, int width,
	             int height);
	/* `from` is at the right end of its first row. */
	void (*mirror)(struct plane to, struct plane from, int width, int height);
	/* The rows of `from` become columns. */
	void (*transpose)(struct plane to, struct plane from, int width, int height);
	/* Smoothly, with the edge repeated. It takes what layer.c calls LAYER_SCALED. */
	void (*scale)(struct plane to, const struct picture *from, struct axis u, struct axis v,
	              int width, int height, bool streams);
};

/* NULL if there are none for this processor. */
const struct kernels *kernels_choose(void);
