#include "compositor/scene/piece.h"

#include <math.h>
#include <wlr/types/wlr_alpha_modifier_v1.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>

struct walk {
	const struct view *view;
	void (*visit)(const struct piece *piece, void *data);
	void *data;
	bool clipped;
};

int piece_to_pixel(double coordinate)
{
	return (int)fmax(-8.0 * LIMIT_COORDINATE, fmin(coordinate, 8.0 * LIMIT_COORDINATE));
}

/* Narrows a span of a surface to the clip's, whose start is in the surface's coordinates. */
static void cut_span(int *start, int *size, int64_t clip_start, int clip_size)
{
	*start = clamp(clip_start, 0, *size);
	*size = clamp(clip_start + clip_size, *start, *size) - *start;
}

/* The scene has it in the buffer, unless a pose has written over that. */
static double opacity_of(const struct view *view, const struct wlr_scene_buffer *buffer,
                         struct wlr_surface *surface)
{
	if (!view->look.posed) {
		return buffer->opacity;
	}
	const struct wlr_alpha_modifier_surface_v1_state *modifier =
		wlr_alpha_modifier_v1_get_surface_state(surface);
	return modifier ? modifier->multiplier : 1;
}

/* A buffer's own place and size may be a pose, so these come from its tree and its surface. */
static void visit_buffer(const struct walk *walk, struct wlr_scene_buffer *buffer, int64_t x,
                         int64_t y, bool shown)
{
	const struct view *view = walk->view;
	struct wlr_surface *surface = wlr_scene_surface_try_from_buffer(buffer)->surface;
	struct wlr_box part = {0, 0, surface->current.width, surface->current.height};
	if (walk->clipped) {
		cut_span(&part.x, &part.width, view->content->node.x + view->clip.x - x, view->clip.width);
		cut_span(&part.y, &part.height, view->content->node.y + view->clip.y - y,
		         view->clip.height);
	}
	struct wlr_fbox box = {view->tree->node.x + (double)(x + part.x) * view->stretch_x,
	                       view->tree->node.y + (double)(y + part.y) * view->stretch_y,
	                       part.width * view->stretch_x, part.height * view->stretch_y};
	if (!wlr_box_empty(&part)) {
		walk->visit(&(struct piece){surface, buffer, part, box, shown && buffer->buffer,
		                            opacity_of(view, buffer, surface)},
		            walk->data);
	}
}

static void visit_node(const struct walk *walk, struct wlr_scene_node *node, int64_t x, int64_t y,
                       bool shown)
{
	shown = shown && node->enabled;
	if (node->type == WLR_SCENE_NODE_BUFFER) {
		visit_buffer(walk, wlr_scene_buffer_from_node(node), x, y, shown);
		return;
	}
	struct wlr_scene_node *child;
	wl_list_for_each (child, &wlr_scene_tree_from_node(node)->children, link) {
		visit_node(walk, child, x + node->x, y + node->y, shown);
	}
}

void piece_each(struct view *view, void (*visit)(const struct piece *piece, void *data), void *data)
{
	struct walk walk = {view, visit, data, .clipped = !wlr_box_empty(&view->clip)};
	visit_node(&walk, &view->content->node, 0, 0, true);
	walk.clipped = false;
	visit_node(&walk, &view->popups->node, 0, 0, true);
}

static void add_opaque_part(const struct piece *piece, void *region)
{
	const struct wlr_box *part = &piece->part;
	if (!piece->shown || piece->opacity < 1) {
		return;
	}
	pixman_region32_t opaque;
	pixman_region32_init(&opaque);
	pixman_region32_intersect_rect(&opaque, &piece->surface->opaque_region, part->x, part->y,
	                               part->width, part->height);
	pixman_region32_translate(&opaque, piece_to_pixel(piece->box.x) - part->x,
	                          piece_to_pixel(piece->box.y) - part->y);
	pixman_region32_union(region, region, &opaque);
	pixman_region32_fini(&opaque);
}

void piece_add_opaque(struct view *view, pixman_region32_t *region)
{
	piece_each(view, add_opaque_part, region);
}
