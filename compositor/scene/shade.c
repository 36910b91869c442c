#include "compositor/scene/shade.h"

#include <drm_fourcc.h>
#include <math.h>
#include <stdlib.h>
#include <wlr/interfaces/wlr_buffer.h>

#include "compositor/base/compat.h"
#include "compositor/base/hook.h"

/* A quarter of a black disc. */
struct quarter {
	struct wlr_buffer buffer;
	uint32_t pixels[];
};

/* The top or the bottom of a shade, as high as its corners' radius. Made when first needed. */
struct cap {
	struct wlr_scene_rect *between;
	struct wlr_scene_buffer *corners[2]; /* left and right */
	struct wlr_buffer *quarters[2]; /* locked, since the scene lets go once it has a texture */
};

struct shade {
	struct wlr_scene_tree *tree;
	struct wlr_scene_rect *body;
	struct cap caps[2]; /* top and bottom */
	struct shade_shape shape;
	struct hook hooks[1];
};

static const float clear[4] = {0};

static void destroy_quarter(struct wlr_buffer *buffer)
{
	struct quarter *quarter = wl_container_of(buffer, quarter, buffer);
	compat_buffer_finish(buffer);
	free(quarter);
}

static bool begin_access(struct wlr_buffer *buffer, uint32_t flags, void **data, uint32_t *format,
                         size_t *stride)
{
	struct quarter *quarter = wl_container_of(buffer, quarter, buffer);
	*data = quarter->pixels;
	*format = DRM_FORMAT_ARGB8888;
	*stride = buffer->width * sizeof(*quarter->pixels);
	return true;
}

static void end_access(struct wlr_buffer *buffer)
{
}

/* Returns it locked, or NULL. */
static struct wlr_buffer *draw_quarter(int size, bool right, bool bottom)
{
	static const struct wlr_buffer_impl impl = {
		.destroy = destroy_quarter,
		.begin_data_ptr_access = begin_access,
		.end_data_ptr_access = end_access,
	};
	struct quarter *quarter = calloc(1, sizeof(*quarter) + sizeof(uint32_t) * size * size);
	if (!quarter) {
		return NULL;
	}
	for (int y = 0; y < size; y++) {
		for (int x = 0; x < size; x++) {
			double distance = hypot(x + 0.5 - (right ? 0 : size), y + 0.5 - (bottom ? 0 : size));
			int alpha = clamp(lround((size + 0.5 - distance) * UINT8_MAX), 0, UINT8_MAX);
			quarter->pixels[y * size + x] = (uint32_t)alpha << 24;
		}
	}
	wlr_buffer_init(&quarter->buffer, &impl, size, size);
	wlr_buffer_lock(&quarter->buffer);
	wlr_buffer_drop(&quarter->buffer);
	return &quarter->buffer;
}

static void place_rect(struct wlr_scene_rect *node, struct rect rect)
{
	wlr_scene_node_set_position(&node->node, rect.x, rect.y);
	wlr_scene_rect_set_size(node, rect.width, rect.height);
}

static bool make_cap(struct cap *cap, struct wlr_scene_tree *tree)
{
	for (int side = 0; side < 2; side++) {
		if (!cap->corners[side] && !(cap->corners[side] = wlr_scene_buffer_create(tree, NULL))) {
			return false;
		}
	}
	return (cap->between = wlr_scene_rect_create(tree, 0, 0, clear));
}

/* Returns the radius that it could give the cap. */
static int place_cap(struct shade *shade, bool bottom, int radius)
{
	struct cap *cap = &shade->caps[bottom];
	if (!cap->between && (radius == 0 || !make_cap(cap, shade->tree))) {
		return 0;
	}
	struct rect rect = shade->shape.rect;
	int y = bottom ? rect.height - radius : 0,
		size = (int)ceilf((float)radius * shade->shape.scale);
	place_rect(cap->between, (struct rect){radius, y, rect.width - 2 * radius, radius});
	for (int side = 0; side < 2; side++) {
		struct wlr_scene_buffer *corner = cap->corners[side];
		struct wlr_buffer *old = cap->quarters[side];
		if (size > 0 && (!old || old->width != size)) {
			cap->quarters[side] = draw_quarter(size, side, bottom);
			wlr_scene_buffer_set_buffer(corner, cap->quarters[side]);
			wlr_buffer_unlock(old);
		}
		wlr_scene_node_set_enabled(&corner->node, radius > 0);
		wlr_scene_node_set_position(&corner->node, side ? rect.width - radius : 0, y);
		wlr_scene_buffer_set_dest_size(corner, radius, radius);
	}
	return radius;
}

void shade_set_shape(struct shade *shade, struct shade_shape shape)
{
	struct rect rect = shape.rect;
	int x = 0, y = 0, most = (rect.width < rect.height ? rect.width : rect.height) / 2;
	shade->shape = shape;
	wlr_scene_node_coords(&shade->tree->node.parent->node, &x, &y);
	wlr_scene_node_set_position(&shade->tree->node, rect.x - x, rect.y - y);
	int top = place_cap(shade, false, clamp(shape.top_radius, 0, most));
	int bottom = place_cap(shade, true, clamp(shape.bottom_radius, 0, most));
	place_rect(shade->body, (struct rect){0, top, rect.width, rect.height - top - bottom});
}

void shade_set_opacity(struct shade *shade, double opacity)
{
	struct wlr_scene_node *node;
	wl_list_for_each (node, &shade->tree->children, link) {
		if (node->type == WLR_SCENE_NODE_RECT) {
			wlr_scene_rect_set_color(wlr_scene_rect_from_node(node),
			                         (float[]){0, 0, 0, (float)opacity});
		} else {
			wlr_scene_buffer_set_opacity(wlr_scene_buffer_from_node(node), (float)opacity);
		}
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct shade *shade = owner;
	UNHOOK(shade);
	for (int i = 0; i < 4; i++) {
		wlr_buffer_unlock(shade->caps[i / 2].quarters[i % 2]);
	}
	free(shade);
}

struct shade *shade_create(struct wlr_scene_tree *parent)
{
	struct shade *shade = calloc(1, sizeof(*shade));
	if (!shade || !(shade->tree = wlr_scene_tree_create(parent))) {
		free(shade);
		return NULL;
	}
	HOOK(shade, &shade->tree->node.events.destroy, handle_destroy);
	wlr_scene_node_lower_to_bottom(&shade->tree->node);
	if (!(shade->body = wlr_scene_rect_create(shade->tree, 0, 0, clear))) {
		wlr_scene_node_destroy(&shade->tree->node);
		return NULL;
	}
	return shade;
}

struct shade *shade_copy(const struct shade *from, struct wlr_scene_tree *parent)
{
	struct shade *shade = from ? shade_create(parent) : NULL;
	if (shade) {
		shade_set_shape(shade, from->shape);
	}
	return shade;
}
