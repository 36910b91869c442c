#include "compositor/scene/pose.h"

#include <math.h>

/* A client's offsets, once stretched, may be beyond any integer. */
static int to_pixel(double coordinate)
{
	return (int)lround(fmax(-4.0 * LIMIT_COORDINATE, fmin(coordinate, 4.0 * LIMIT_COORDINATE)));
}

void pose_buffer(struct wlr_scene_buffer *buffer, struct wlr_fbox box, double opacity,
                 const struct pose *pose)
{
	/* Rounds the edges rather than the size, so that neighbours still touch. */
	int left = to_pixel(box.x * pose->zoom + pose->x), top = to_pixel(box.y * pose->zoom + pose->y);
	int right = to_pixel((box.x + box.width) * pose->zoom + pose->x);
	int bottom = to_pixel((box.y + box.height) * pose->zoom + pose->y);
	int x = 0, y = 0;
	wlr_scene_node_coords(&buffer->node.parent->node, &x, &y);
	wlr_scene_buffer_set_opacity(buffer, (float)(opacity * pose->opacity));
	wlr_scene_node_set_position(&buffer->node, to_pixel((double)left - x),
	                            to_pixel((double)top - y));
	/* To the scene, a size of 0 means the buffer's own. */
	wlr_scene_buffer_set_dest_size(buffer, clamp(right - left, 1, INT32_MAX),
	                               clamp(bottom - top, 1, INT32_MAX));
}
