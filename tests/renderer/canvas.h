/* A buffer on the heap, with not a byte to spare. Running out of memory aborts. */
#pragma once

#include <wlr/types/wlr_buffer.h>

struct canvas {
	struct wlr_buffer base;
	uint32_t format;
	size_t stride;
	uint8_t *pixels;
};

/* Filled with noise that is rightly premultiplied. End it with wlr_buffer_drop(). */
struct canvas *canvas_create(int width, int height, uint32_t format, unsigned seed);
