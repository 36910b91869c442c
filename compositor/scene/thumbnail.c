#include "compositor/scene/thumbnail.h"

#include <drm_fourcc.h>
#include <math.h>
#include <wlr/render/allocator.h>
#include <wlr/render/drm_format_set.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/transform.h>

/* A bilinear filter skips pixels below about this zoom, so the rest is done by halving. */
#define SMOOTH_ZOOM 0.4
#define MAX_HALVINGS 3
#define MAX_SIDE 4096

/* Further surfaces are left out. */
#define MAX_PIECES 64

struct painter {
	struct wlr_render_pass *pass;
	struct rect area;
	double zoom_x, zoom_y;
	int pieces;
};

struct rect thumbnail_area(const struct view *task)
{
	return rect_inset(task->window->frame, (struct insets){.top = task->strip});
}

/* One that is hidden for a reason of its own stays hidden. */
static bool shows_with(const struct window *window, const struct window *main)
{
	const struct window *root = window_root(window);
	return window->token == main->token && window->content.drawn && root->content.drawn &&
	       root->hidden_by == main->hidden_by &&
	       (window_visible(window) || window == root || window->hidden_by == HIDDEN_BY_PARENT);
}

void thumbnail_each_piece(const struct view *task,
                          void (*visit)(const struct piece *piece, void *data), void *data)
{
	list_each (window, &task->server->policy->stack, struct window, stack_link) {
		if (shows_with(window, task->window)) {
			piece_each(window->data, visit, data);
		}
	}
}

bool thumbnail_is_secure(const struct view *task)
{
	list_each (window, &task->server->policy->stack, struct window, stack_link) {
		if (shows_with(window, task->window) && window_secure(window)) {
			return true;
		}
	}
	return false;
}

static void paint_piece(const struct piece *piece, void *data)
{
	struct painter *painter = data;
	const struct wlr_client_buffer *client =
		piece->shown ? wlr_client_buffer_get(piece->buffer->buffer) : NULL;
	double x = piece->box.x - painter->area.x, y = piece->box.y - painter->area.y;
	/* Rounds the edges rather than the size, so that neighbours still touch. */
	struct wlr_box box = {.x = piece_to_pixel(round(x * painter->zoom_x)),
	                      .y = piece_to_pixel(round(y * painter->zoom_y))};
	box.width = piece_to_pixel(round((x + piece->box.width) * painter->zoom_x)) - box.x;
	box.height = piece_to_pixel(round((y + piece->box.height) * painter->zoom_y)) - box.y;
	if (!client || !client->texture || wlr_box_empty(&box) || ++painter->pieces > MAX_PIECES) {
		return;
	}
	struct wlr_render_texture_options options = {
		.texture = client->texture,
		.src_box = piece->buffer->src_box,
		.dst_box = box,
		.transform = wlr_output_transform_invert(piece->buffer->transform),
		.alpha = &(float){(float)piece->opacity},
	};
	wlr_render_pass_add_texture(painter->pass, &options);
}

/* Makes a clear buffer like the output's own but with alpha, and begins to draw there. */
static struct wlr_render_pass *begin(struct output *output, struct wlr_buffer **buffer, int width,
                                     int height)
{
	const struct wlr_drm_format *own = output_render_format(output);
	struct wlr_drm_format format = own ? *own : (struct wlr_drm_format){0};
	format.format = DRM_FORMAT_ARGB8888;
	struct server *server = output->server;
	*buffer = own ? wlr_allocator_create_buffer(server->allocator, width, height, &format) : NULL;
	struct wlr_render_pass *pass =
		*buffer ? wlr_renderer_begin_buffer_pass(server->renderer, *buffer, NULL) : NULL;
	struct wlr_render_rect_options clear = {.box = {0, 0, width, height},
	                                        .blend_mode = WLR_RENDER_BLEND_MODE_NONE};
	if (pass) {
		wlr_render_pass_add_rect(pass, &clear);
	}
	return pass;
}

static struct wlr_buffer *end(struct wlr_render_pass *pass, struct wlr_buffer *buffer)
{
	if (pass && wlr_render_pass_submit(pass)) {
		return buffer;
	}
	wlr_buffer_drop(buffer);
	return NULL;
}

/* Takes the buffer. Each new pixel is the mean of four. */
static struct wlr_buffer *halve(struct output *output, struct wlr_buffer *large)
{
	struct wlr_texture *texture = wlr_texture_from_buffer(output->server->renderer, large);
	struct wlr_render_texture_options options = {
		.texture = texture, .dst_box = {0, 0, large->width / 2, large->height / 2}};
	struct wlr_buffer *small = NULL;
	struct wlr_render_pass *pass =
		texture ? begin(output, &small, options.dst_box.width, options.dst_box.height) : NULL;
	if (pass) {
		wlr_render_pass_add_texture(pass, &options);
	}
	small = end(pass, small);
	wlr_texture_destroy(texture);
	wlr_buffer_drop(large);
	return small;
}

struct wlr_buffer *thumbnail_draw(const struct view *task, struct output *output, int width,
                                  int height)
{
	struct painter painter = {.area = thumbnail_area(task)};
	double smooth = fmin(SMOOTH_ZOOM * output->wlr->scale * fmax(painter.area.width, 1),
	                     SMOOTH_ZOOM * MAX_SIDE);
	int halvings = 0;
	for (; width < smooth && 2 * height <= MAX_SIDE && halvings < MAX_HALVINGS; halvings++) {
		width *= 2;
		height *= 2;
	}
	painter.zoom_x = (double)width / painter.area.width;
	painter.zoom_y = (double)height / painter.area.height;
	struct wlr_buffer *buffer = NULL;
	painter.pass = begin(output, &buffer, width, height);
	if (painter.pass) {
		thumbnail_each_piece(task, paint_piece, &painter);
	}
	buffer = end(painter.pass, buffer);
	for (; buffer && halvings > 0; halvings--) {
		buffer = halve(output, buffer);
	}
	return buffer;
}
