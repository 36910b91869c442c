#include "compositor/scene/capture.h"

#include <drm_fourcc.h>
#include <math.h>
#include <stdlib.h>
#include <wlr/render/allocator.h>
#include <wlr/render/swapchain.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/transform.h>

#include "compositor/scene/snapshot.h"
#include "compositor/scene/view.h"

static const struct wlr_render_color black = {.a = 1};

struct painter {
	struct output *output;
	const struct capture_spec *spec;
	struct wlr_render_pass *pass;
};

/* Rounds the edges rather than the size, so that neighbours still touch. */
static struct wlr_box scale_box(int x, int y, int width, int height, float scale)
{
	struct wlr_box box = {.x = (int)lroundf(x * scale), .y = (int)lroundf(y * scale)};
	box.width = (int)lroundf((x + width) * scale) - box.x;
	box.height = (int)lroundf((y + height) * scale) - box.y;
	return box;
}

/* Takes a box from the output's upright pixels to the picture's. False if it is not in there. */
static bool place(const struct capture_spec *spec, struct wlr_box *box)
{
	struct wlr_box shared;
	if (!wlr_box_intersection(&shared, box, &spec->area)) {
		return false;
	}
	box->x -= spec->area.x;
	box->y -= spec->area.y;
	wlr_box_transform(box, box, wlr_output_transform_invert(spec->transform), spec->area.width,
	                  spec->area.height);
	return true;
}

static void paint_color(const struct painter *painter, struct wlr_box box,
                        struct wlr_render_color color)
{
	if (place(painter->spec, &box)) {
		wlr_render_pass_add_rect(painter->pass,
		                         &(struct wlr_render_rect_options){.box = box, .color = color});
	}
}

static void paint_texture(const struct painter *painter, struct wlr_render_texture_options options)
{
	if (options.texture && place(painter->spec, &options.dst_box)) {
		options.transform =
			wlr_output_transform_compose(options.transform, painter->spec->transform);
		wlr_render_pass_add_texture(painter->pass, &options);
	}
}

static void paint_rect(const struct painter *painter, const struct wlr_scene_rect *rect, int x,
                       int y)
{
	const float *color = rect->color;
	paint_color(painter, scale_box(x, y, rect->width, rect->height, painter->output->wlr->scale),
	            (struct wlr_render_color){color[0], color[1], color[2], color[3]});
}

static void paint_buffer(const struct painter *painter, const struct wlr_scene_buffer *buffer,
                         int x, int y, bool secure)
{
	struct wlr_client_buffer *client =
		buffer->buffer ? wlr_client_buffer_get(buffer->buffer) : NULL;
	struct wlr_texture *own =
		buffer->buffer && !client
			? wlr_texture_from_buffer(painter->output->server->renderer, buffer->buffer)
			: NULL;
	struct wlr_render_texture_options options = {
		.texture = client ? client->texture : own,
		.src_box = buffer->src_box,
		.dst_box =
			scale_box(x, y, buffer->dst_width, buffer->dst_height, painter->output->wlr->scale),
		.transform = wlr_output_transform_invert(buffer->transform),
		.alpha = &buffer->opacity,
		.filter_mode = buffer->filter_mode,
	};
	/* Only what a client has drawn is secret, and the corner of a dim is not. */
	if (!secure || own) {
		paint_texture(painter, options);
	} else if (options.texture) {
		/* Opaque, since even the shape of what is transparent could be read. */
		paint_color(painter, options.dst_box, black);
	}
	wlr_texture_destroy(own);
}

/* A view's tree holds all its surfaces: its own, its subsurfaces and its popups. */
static bool is_secure_view(const struct server *server, const struct wlr_scene_node *node)
{
	if (node->parent != server->trees.windows) {
		return false;
	}
	const struct view *view = node->data;
	return view ? view->window && window_secure(view->window) : snapshot_is_secure(server, node);
}

static void paint(const struct painter *painter, struct wlr_scene_node *node, int x, int y,
                  bool secure)
{
	if (!node->enabled) {
		return;
	}
	x += node->x;
	y += node->y;
	if (node->type == WLR_SCENE_NODE_RECT) {
		paint_rect(painter, wlr_scene_rect_from_node(node), x, y);
	} else if (node->type == WLR_SCENE_NODE_BUFFER) {
		paint_buffer(painter, wlr_scene_buffer_from_node(node), x, y, secure);
	} else {
		secure = secure || is_secure_view(painter->output->server, node);
		struct wlr_scene_node *child;
		wl_list_for_each (child, &wlr_scene_tree_from_node(node)->children, link) {
			paint(painter, child, x, y, secure);
		}
	}
}

static void paint_cursors(const struct painter *painter)
{
	struct wlr_output_cursor *cursor;
	wl_list_for_each (cursor, &painter->output->wlr->cursors, link) {
		struct wlr_render_texture_options options = {
			.texture = cursor->enabled ? cursor->texture : NULL,
			.src_box = cursor->src_box,
			.dst_box = {(int)cursor->x - cursor->hotspot_x, (int)cursor->y - cursor->hotspot_y,
		                (int)cursor->width, (int)cursor->height},
			.transform = wlr_output_transform_invert(cursor->transform),
		};
		paint_texture(painter, options);
	}
}

static bool render(struct output *output, const struct capture_spec *spec,
                   struct wlr_buffer *buffer)
{
	struct server *server = output->server;
	wl_signal_emit(&server->events.render, NULL);
	struct painter painter = {output, spec,
	                          wlr_renderer_begin_buffer_pass(server->renderer, buffer, NULL)};
	if (!painter.pass) {
		return false;
	}
	/* A new buffer may hold anything, and at a fractional scale the scene may miss an edge. */
	paint_color(&painter, spec->area, black);
	paint(&painter, &server->scene->tree.node, -output->scene->x, -output->scene->y, false);
	if (spec->cursor) {
		paint_cursors(&painter);
	}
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

struct wlr_box capture_area(struct output *output, const struct wlr_box *region)
{
	struct wlr_box area = {0};
	wlr_output_transformed_resolution(output->wlr, &area.width, &area.height);
	if (!region) {
		return area;
	}
	/* In doubles, because a client's numbers may overflow any sum. */
	double scale = output->wlr->scale;
	double left = fmax(round(region->x * scale), 0), top = fmax(round(region->y * scale), 0);
	double right = fmin(round(((double)region->x + region->width) * scale), area.width);
	double bottom = fmin(round(((double)region->y + region->height) * scale), area.height);
	if (left >= right || top >= bottom) {
		return (struct wlr_box){0};
	}
	return (struct wlr_box){(int)left, (int)top, (int)(right - left), (int)(bottom - top)};
}

void capture_size(const struct capture_spec *spec, int *width, int *height)
{
	*width = spec->area.width;
	*height = spec->area.height;
	wlr_output_transform_coords(spec->transform, width, height);
}

bool capture_take(struct capture *capture, struct output *output, const struct capture_spec *spec)
{
	struct server *server = output->server;
	struct wlr_output *wlr = output->wlr;
	capture_size(spec, &capture->width, &capture->height);
	/* An output that is off has no swapchain, and would refuse one. */
	const struct wlr_output_state lit = {.committed = WLR_OUTPUT_STATE_ENABLED, .enabled = true};
	if (!wlr_output_configure_primary_swapchain(wlr, &lit, &wlr->swapchain)) {
		return false;
	}
	struct wlr_buffer *buffer = wlr_allocator_create_buffer(
		server->allocator, capture->width, capture->height, &wlr->swapchain->format);
	capture->pixels = calloc((size_t)capture->width * capture->height, sizeof(*capture->pixels));
	bool ok = buffer && capture->pixels && render(output, spec, buffer) &&
	          read_back(capture, server->renderer, buffer);
	wlr_buffer_drop(buffer);
	if (!ok) {
		free(capture->pixels);
	}
	return ok;
}

bool capture_output(struct capture *capture, struct output *output)
{
	return capture_take(capture, output,
	                    &(struct capture_spec){.area = capture_area(output, NULL)});
}
