#include "compositor/capture.h"

#include <drm_fourcc.h>
#include <math.h>
#include <stdlib.h>
#include <wlr/render/allocator.h>
#include <wlr/render/swapchain.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/transform.h>

struct painter {
	struct wlr_render_pass *pass;
	float scale;
};

/* Rounds the edges rather than the size, so that neighbours still touch. */
static struct wlr_box scale_box(int x, int y, int width, int height, float scale)
{
	struct wlr_box box = {.x = (int)lroundf(x * scale), .y = (int)lroundf(y * scale)};
	box.width = (int)lroundf((x + width) * scale) - box.x;
	box.height = (int)lroundf((y + height) * scale) - box.y;
	return box;
}

static void paint_rect(const struct painter *painter, const struct wlr_scene_rect *rect, int x,
                       int y)
{
	struct wlr_render_rect_options options = {
		.box = scale_box(x, y, rect->width, rect->height, painter->scale),
		.color = {rect->color[0], rect->color[1], rect->color[2], rect->color[3]},
	};
	if (!wlr_box_empty(&options.box)) {
		wlr_render_pass_add_rect(painter->pass, &options);
	}
}

static void paint_buffer(const struct painter *painter, const struct wlr_scene_buffer *buffer,
                         int x, int y)
{
	struct wlr_client_buffer *client =
		buffer->buffer ? wlr_client_buffer_get(buffer->buffer) : NULL;
	struct wlr_render_texture_options options = {
		.texture = client ? client->texture : NULL,
		.src_box = buffer->src_box,
		.dst_box = scale_box(x, y, buffer->dst_width, buffer->dst_height, painter->scale),
		.transform = wlr_output_transform_invert(buffer->transform),
		.alpha = &buffer->opacity,
		.filter_mode = buffer->filter_mode,
	};
	if (options.texture && !wlr_box_empty(&options.dst_box)) {
		wlr_render_pass_add_texture(painter->pass, &options);
	}
}

static void paint(const struct painter *painter, struct wlr_scene_node *node, int x, int y)
{
	if (!node->enabled) {
		return;
	}
	x += node->x;
	y += node->y;
	if (node->type == WLR_SCENE_NODE_RECT) {
		paint_rect(painter, wlr_scene_rect_from_node(node), x, y);
	} else if (node->type == WLR_SCENE_NODE_BUFFER) {
		paint_buffer(painter, wlr_scene_buffer_from_node(node), x, y);
	} else {
		struct wlr_scene_node *child;
		wl_list_for_each (child, &wlr_scene_tree_from_node(node)->children, link) {
			paint(painter, child, x, y);
		}
	}
}

static bool render(struct output *output, struct wlr_buffer *buffer)
{
	struct server *server = output->server;
	wl_signal_emit(&server->events.render, NULL);
	struct painter painter = {
		.pass = wlr_renderer_begin_buffer_pass(server->renderer, buffer, NULL),
		.scale = output->wlr->scale,
	};
	if (!painter.pass) {
		return false;
	}
	paint(&painter, &server->scene->tree.node, -output->scene->x, -output->scene->y);
	return wlr_render_pass_submit(painter.pass);
}

static bool read_back(struct capture *capture, struct wlr_renderer *renderer,
                      struct wlr_buffer *buffer)
{
	struct wlr_texture *texture = wlr_texture_from_buffer(renderer, buffer);
	struct wlr_texture_read_pixels_options options = {
		.data = capture->pixels,
		.format = DRM_FORMAT_XRGB8888,
		.stride = capture->width * sizeof(*capture->pixels),
	};
	bool ok = texture && wlr_texture_read_pixels(texture, &options);
	wlr_texture_destroy(texture);
	return ok;
}

bool capture_output(struct capture *capture, struct output *output)
{
	struct server *server = output->server;
	struct wlr_output *wlr = output->wlr;
	wlr_output_transformed_resolution(wlr, &capture->width, &capture->height);
	if (!wlr_output_configure_primary_swapchain(wlr, NULL, &wlr->swapchain)) {
		return false;
	}
	struct wlr_buffer *buffer = wlr_allocator_create_buffer(
		server->allocator, capture->width, capture->height, &wlr->swapchain->format);
	capture->pixels = calloc((size_t)capture->width * capture->height, sizeof(*capture->pixels));
	bool ok = buffer && capture->pixels && render(output, buffer) &&
	          read_back(capture, server->renderer, buffer);
	wlr_buffer_drop(buffer);
	if (!ok) {
		free(capture->pixels);
	}
	return ok;
}
