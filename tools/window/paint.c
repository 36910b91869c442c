#include "tools/window/paint.h"

#include "viewporter-client-protocol.h"

/* A surface with a longer side is stretched from one pixel. */
#define SIDE_MAX 4096
/* The software renderer counts in 16.16 fixed point, and leaves out a longer surface. */
#define STRETCH_MAX 32000
#define OPAQUE 0xff000000U

static int32_t at_most(int32_t side, int32_t limit)
{
	return side < limit ? side : limit;
}

bool paint_surface(struct paint *paint, const struct plain_globals *globals,
                   struct wl_surface *surface, int32_t width, int32_t height, uint32_t rgb)
{
	if (!paint->viewport && globals->viewporter && (width > SIDE_MAX || height > SIDE_MAX)) {
		/* The middle pixel of nine, because the edges of a whole buffer would blur. */
		wl_fixed_t one = wl_fixed_from_int(1);
		paint->viewport = wp_viewporter_get_viewport(globals->viewporter, surface);
		wp_viewport_set_source(paint->viewport, one, one, one, one);
	}
	int32_t columns = paint->viewport ? 3 : at_most(width, SIDE_MAX);
	int32_t rows = paint->viewport ? 3 : at_most(height, SIDE_MAX);
	if (paint->buffer.width != columns || paint->buffer.height != rows) {
		struct plain_shm_buffer next;
		if (!plain_shm_buffer_init(&next, globals->shm, columns, rows)) {
			return false;
		}
		plain_shm_buffer_fill(&next, OPAQUE | rgb);
		plain_shm_buffer_attach(&next, surface);
		plain_shm_buffer_finish(&paint->buffer);
		paint->buffer = next;
	}
	if (paint->viewport) {
		wp_viewport_set_destination(paint->viewport, at_most(width, STRETCH_MAX),
		                            at_most(height, STRETCH_MAX));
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
