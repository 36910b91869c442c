#include "compositor/scene/capture.h"

#include <math.h>
#include <sys/param.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/transform.h>

#include "compositor/scene/preview.h"
#include "compositor/scene/snapshot.h"
#include "compositor/scene/view.h"

#define MAX_WINDOW_SIDE 8192
#define FIRST_PRINT 0xcbf29ce484222325

static const struct wlr_render_color black = {.a = 1};

struct painter {
	struct output *output;
	const struct capture_spec *spec;
	struct wlr_render_pass *pass; /* NULL if it only takes the survey */
	const pixman_region32_t *clip; /* NULL for all */
	struct capture_survey *survey;
};

/* FNV-1a. */
static void mix(const struct painter *painter, const void *data, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		painter->survey->fingerprint =
			(painter->survey->fingerprint ^ ((const uint8_t *)data)[i]) * 0x100000001b3;
	}
}

/* Rounds the edges rather than the size, so that neighbours still touch. */
static struct wlr_box scale_box(int x, int y, int width, int height, float scale)
{
	struct wlr_box box = {.x = (int)lroundf(x * scale), .y = (int)lroundf(y * scale)};
	box.width = (int)lroundf((x + width) * scale) - box.x;
	box.height = (int)lroundf((y + height) * scale) - box.y;
	return box;
}

bool capture_place(const struct capture_spec *spec, struct wlr_box *box)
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
	if (!capture_place(painter->spec, &box)) {
		return;
	}
	mix(painter, &box, sizeof(box));
	mix(painter, &color, sizeof(color));
	if (painter->pass) {
		wlr_render_pass_add_rect(
			painter->pass,
			&(struct wlr_render_rect_options){.box = box, .color = color, .clip = painter->clip});
	}
}

/* `edition` changes with what the texture holds. */
static void paint_texture(const struct painter *painter, struct wlr_render_texture_options options,
                          uint64_t edition)
{
	if (!capture_place(painter->spec, &options.dst_box)) {
		return;
	}
	options.transform = wlr_output_transform_compose(options.transform, painter->spec->transform);
	options.clip = painter->clip;
	mix(painter, &edition, sizeof(edition));
	mix(painter, &options.src_box, sizeof(options.src_box));
	mix(painter, &options.dst_box, sizeof(options.dst_box));
	mix(painter, &options.transform, sizeof(options.transform));
	mix(painter, options.alpha, options.alpha ? sizeof(*options.alpha) : 0);
	if (painter->pass && options.texture) {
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

static uint64_t edition_of(struct wlr_scene_buffer *buffer)
{
	const struct wlr_scene_surface *scene = wlr_scene_surface_try_from_buffer(buffer);
	const struct preview_label *preview = preview_label_of(buffer);
	uint64_t count = scene ? scene->surface->current.seq : preview ? preview->edition : 0;
	return (uintptr_t)buffer->buffer + (count << 32);
}

static void paint_buffer(const struct painter *painter, struct wlr_scene_buffer *buffer, int x,
                         int y, bool secure)
{
	if (!buffer->buffer) {
		return;
	}
	struct wlr_client_buffer *client = wlr_client_buffer_get(buffer->buffer);
	struct wlr_texture *own =
		painter->pass && !client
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
	const struct preview_label *preview = preview_label_of(buffer);
	/* Only what a client has drawn is secret, and the corner of a dim is not. */
	if (!(secure && client) && !(preview && preview->secure)) {
		paint_texture(painter, options, edition_of(buffer));
	} else if (options.texture || preview) {
		painter->survey->censored = true;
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
			.texture = cursor->texture,
			.src_box = cursor->src_box,
			.dst_box = {(int)cursor->x - cursor->hotspot_x, (int)cursor->y - cursor->hotspot_y,
		                (int)cursor->width, (int)cursor->height},
			.transform = wlr_output_transform_invert(cursor->transform),
		};
		struct wlr_box box = options.dst_box;
		if (cursor->enabled && capture_place(painter->spec, &box)) {
			paint_texture(painter, options, (uintptr_t)cursor->texture);
			painter->survey->cursors = capture_join(painter->survey->cursors, box);
		}
	}
}

/* Whatever covers it, and without its dim. While it is hidden, nothing is drawn. */
static void paint_window(const struct painter *painter, int x, int y)
{
	list_each (window, &painter->output->server->policy->stack, struct window, stack_link) {
		const struct view *view = window->data;
		if (window_root(window) == painter->spec->window && view->tree->node.enabled) {
			int left = x + view->tree->node.x, top = y + view->tree->node.y;
			paint(painter, &view->content->node, left, top, window_secure(window));
			paint(painter, &view->popups->node, left, top, window_secure(window));
		}
	}
}

static struct capture_survey paint_all(const struct capture_spec *spec,
                                       struct wlr_render_pass *pass, const pixman_region32_t *clip)
{
	struct output *output = spec->output;
	struct capture_survey survey = {.fingerprint = FIRST_PRINT};
	struct painter painter = {output, spec, pass, clip, &survey};
	/* A new buffer may hold anything, and at a fractional scale the scene may miss an edge. */
	paint_color(&painter, spec->area, black);
	int x = -output->scene->x, y = -output->scene->y;
	if (spec->window) {
		paint_window(&painter, x, y);
	} else {
		paint(&painter, &output->server->scene->tree.node, x, y, false);
	}
	uint64_t scene_print = survey.fingerprint;
	survey.fingerprint = FIRST_PRINT;
	if (spec->cursor) {
		paint_cursors(&painter);
	}
	survey.cursor_print = survey.fingerprint;
	mix(&painter, &scene_print, sizeof(scene_print));
	return survey;
}

struct capture_survey capture_survey(const struct capture_spec *spec)
{
	wl_signal_emit(&spec->output->server->events.render, NULL);
	return paint_all(spec, NULL, NULL);
}

bool capture_render(const struct capture_spec *spec, struct wlr_buffer *buffer, struct wlr_box part)
{
	struct server *server = spec->output->server;
	wl_signal_emit(&server->events.render, NULL);
	struct wlr_render_pass *pass = wlr_renderer_begin_buffer_pass(server->renderer, buffer, NULL);
	if (!pass) {
		return false;
	}
	pixman_region32_t clip;
	pixman_region32_init_rect(&clip, part.x, part.y, part.width, part.height);
	paint_all(spec, pass, &clip);
	pixman_region32_fini(&clip);
	return wlr_render_pass_submit(pass);
}

struct wlr_box capture_join(struct wlr_box a, struct wlr_box b)
{
	if (wlr_box_empty(&a) || wlr_box_empty(&b)) {
		return wlr_box_empty(&a) ? b : a;
	}
	struct wlr_box both = {.x = MIN(a.x, b.x), .y = MIN(a.y, b.y)};
	both.width = MAX(a.x + a.width, b.x + b.width) - both.x;
	both.height = MAX(a.y + a.height, b.y + b.height) - both.y;
	return both;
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

bool capture_aim_at(struct capture_spec *spec, const struct window *window)
{
	const struct view *view = window->data;
	struct output *output = output_find(view->server, window->display->name);
	if (!output) {
		return false;
	}
	struct rect frame = view_shown_box(view);
	float scale = output->wlr->scale;
	spec->output = output;
	spec->window = window;
	/* The size is rounded by itself, so that it stays as the window moves. */
	struct wlr_box size = scale_box(0, 0, frame.width, frame.height, scale);
	spec->area = scale_box(frame.x - output->scene->x, frame.y - output->scene->y, 0, 0, scale);
	spec->area.width = clamp(size.width, 1, MAX_WINDOW_SIDE);
	spec->area.height = clamp(size.height, 1, MAX_WINDOW_SIDE);
	return true;
}

void capture_size(const struct capture_spec *spec, int *width, int *height)
{
	*width = spec->area.width;
	*height = spec->area.height;
	wlr_output_transform_coords(spec->transform, width, height);
}
