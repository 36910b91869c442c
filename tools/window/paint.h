/* Covers a surface, however large it is asked to be, with one colour. */
#pragma once

#include "client/plain/globals.h"
#include "client/plain/shm.h"

/* Starts zeroed, and serves one surface. */
struct paint {
	struct plain_shm_buffer buffer;
	struct wp_viewport *viewport;
};

/* The caller commits. The colour never changes. Sets errno on failure. */
bool paint_surface(struct paint *paint, const struct plain_globals *globals,
                   struct wl_surface *surface, int32_t width, int32_t height, uint32_t rgb);

void paint_finish(struct paint *paint);
