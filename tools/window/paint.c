#include "tools/window/paint.h"

#include "viewporter-client-protocol.h"

/* A side up to this long is drawn pixel for pixel. A longer one is stretched from it. */
#define SIDE_MAX 4096
#define OPAQUE 0xff000000U

static int32_t buffer_side(int32_t side)
{
	return side < SIDE_MAX ? side : SIDE_MAX;
}

bool paint_surface(struct paint *paint, const struct plain_globals *globals,
                   struct wl_surface *surface, int32_t width, int32_t height, uint32_t rgb)
{
	if (paint->buffer.width != buffer_side(width) || paint->buffer.height != buffer_side(height)) {
		struct plain_shm_buffer next;
		if (!plain_shm_buffer_init(&next, globals->shm, buffer_side(width), buffer_side(height))) {
			return false;
		}
		plain_shm_buffer_fill(&next, OPAQUE | rgb);
		plain_shm_buffer_attach(&next, surface);
		plain_shm_buffer_finish(&paint->buffer);
		paint->buffer = next;
	}
	if (!paint->viewport && globals->viewporter && (width > SIDE_MAX || height > SIDE_MAX)) {
		paint->viewport = wp_viewporter_get_viewport(globals->viewporter, surface);
	}
	if (paint->viewport) {
		wp_viewport_set_destination(paint->viewport, width, height);
	}
	return true;
}

void paint_finish(struct paint *paint)
{
	if (paint->viewport) {
		wp_viewport_destroy(paint->viewport);
	}
	plain_shm_buffer_finish(&paint->buffer);
	*paint = (struct paint){0};
}
