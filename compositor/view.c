#include "compositor/view.h"

#include <math.h>
#include <time.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_fractional_scale_v1.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/connection.h"
#include "compositor/output.h"
#include "policy/stack.h"
#include "policy/window.h"

/* How often a surface that is not shown may draw: enough to keep its toolkit alive. */
#define HIDDEN_FRAME_MS 100

struct views {
	struct server *server;
	struct hook hooks[2];
};

const char *view_title(const struct view *view)
{
	const char *title = view->role->title ? view->role->title(view) : NULL;
	return title ? title : "";
}

const char *view_app_id(const struct view *view)
{
	const char *app_id = view->role->app_id ? view->role->app_id(view) : NULL;
	return app_id ? app_id : "";
}

void view_close(struct view *view)
{
	if (view->role->close) {
		view->role->close(view);
	}
}

struct view_hit view_hit_test(struct view *view, double x, double y)
{
	struct view_hit hit = {0};
	struct wlr_scene_node *node = wlr_scene_node_at(&view->tree->node, x, y, &hit.x, &hit.y);
	if (node && node->type == WLR_SCENE_NODE_RECT) {
		return view_locate(view, view->surface, x, y);
	}
	struct wlr_scene_surface *found =
		node ? wlr_scene_surface_try_from_buffer(wlr_scene_buffer_from_node(node)) : NULL;
	hit.surface = found ? found->surface : NULL;
	return hit;
}

static void subtract_origin(struct wlr_scene_buffer *buffer, int x, int y, void *data)
{
	struct view_hit *hit = data;
	struct wlr_scene_surface *found = wlr_scene_surface_try_from_buffer(buffer);
	if (found && found->surface == hit->surface) {
		/* A clipped buffer sits at the clip's corner, and its tree at the surface's. */
		hit->x -= x - buffer->node.x;
		hit->y -= y - buffer->node.y;
	}
}

struct view_hit view_locate(struct view *view, struct wlr_surface *surface, double x, double y)
{
	struct view_hit hit = {surface, x, y};
	wlr_scene_node_for_each_buffer(&view->tree->node, subtract_origin, &hit);
	return hit;
}

static bool takes_input(const struct window *window, double x, double y)
{
	return view_hit_test(window->data, x, y).surface;
}

struct probe {
	double x, y;
	bool covered;
};

static void probe_buffer(struct wlr_scene_buffer *buffer, int x, int y, void *data)
{
	struct probe *probe = data;
	struct wlr_box box = {x, y, buffer->dst_width, buffer->dst_height};
	probe->covered |= buffer->buffer && wlr_box_contains_point(&box, probe->x, probe->y);
}

static bool draws_at(const struct window *window, double x, double y)
{
	struct probe probe = {x, y, false};
	wlr_scene_node_for_each_buffer(&((struct view *)window->data)->tree->node, probe_buffer,
	                               &probe);
	return probe.covered;
}

static void set_backdrop(struct view *view, bool wanted)
{
	if (wanted && !view->backdrop) {
		view->backdrop = wlr_scene_rect_create(view->tree, 0, 0, (float[]){0, 0, 0, 1});
	}
	if (view->backdrop) {
		struct rect size = wanted ? view->window->frame : (struct rect){0};
		wlr_scene_node_lower_to_bottom(&view->backdrop->node);
		wlr_scene_rect_set_size(view->backdrop, size.width, size.height);
	}
}

/* Puts the geometry in the frame. A shadow may stick out, as long as the geometry itself fits. */
static void arrange(struct view *view)
{
	const struct window *window = view->window;
	struct rect frame = window->frame;
	struct wlr_box geometry = view->geometry;
	bool fullscreen = window->placement.mode == MODE_FULLSCREEN;
	int x = fullscreen && geometry.width < frame.width ? (frame.width - geometry.width) / 2 : 0;
	int y = fullscreen && geometry.height < frame.height ? (frame.height - geometry.height) / 2 : 0;
	bool cut =
		geometry.width > frame.width || geometry.height > frame.height || window_confined(window);
	struct wlr_box clip = {geometry.x, geometry.y, frame.width, frame.height};

	wlr_scene_node_set_position(&view->tree->node, frame.x, frame.y);
	wlr_scene_node_set_position(&view->content->node, x - geometry.x, y - geometry.y);
	wlr_scene_node_set_position(&view->popups->node, x, y);
	wlr_scene_subsurface_tree_set_clip(&view->content->node, cut ? &clip : NULL);
	set_backdrop(view, fullscreen);
	wlr_scene_node_set_enabled(&view->tree->node, window_visible(window) && !wlr_box_empty(&clip));
}

/* The scene tells a surface its scale only after the first frame, which would be blurred. */
static void announce_scale(struct view *view)
{
	const struct output *output = output_find(view->server, view->window->display->name);
	if (output) {
		wlr_fractional_scale_v1_notify_scale(view->surface, output->wlr->scale);
		wlr_surface_set_preferred_buffer_scale(view->surface, (int32_t)ceilf(output->wlr->scale));
	}
}

static void restack(struct view *view)
{
	struct window *below = stack_below(view->window);
	if (below) {
		wlr_scene_node_place_above(&view->tree->node, &((struct view *)below->data)->tree->node);
	} else {
		wlr_scene_node_lower_to_bottom(&view->tree->node);
	}
}

static void set_opacity(struct wlr_scene_buffer *buffer, int x, int y, void *opacity)
{
	wlr_scene_buffer_set_opacity(buffer, *(float *)opacity);
}

static void apply_alpha(struct view *view)
{
	uint32_t alpha = view->window->alpha;
	if (alpha < FRACTION_ONE || view->translucent) {
		float opacity = (float)alpha / FRACTION_ONE;
		wlr_scene_node_for_each_buffer(&view->tree->node, set_opacity, &opacity);
		view->translucent = alpha < FRACTION_ONE || !view->tree->node.enabled;
	}
}

/* The scene makes a buffer opaque again at each commit of its surface. */
static void handle_render(void *owner, void *data)
{
	struct views *views = owner;
	stack_each_from_top (window, views->server->policy) {
		apply_alpha(window->data);
	}
}

static int handle_frame_timer(void *data)
{
	struct view *view = data;
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	wl_event_source_remove(view->frame_timer);
	view->frame_timer = NULL;
	wlr_surface_send_frame_done(view->surface, &now);
	return 0;
}

/* The scene answers frame callbacks only for what it shows. */
static void keep_frames_coming(struct view *view)
{
	if (view->tree->node.enabled || view->frame_timer ||
	    wl_list_empty(&view->surface->current.frame_callback_list)) {
		return;
	}
	view->frame_timer = wl_event_loop_add_timer(view->server->loop, handle_frame_timer, view);
	if (view->frame_timer) {
		wl_event_source_timer_update(view->frame_timer, HIDDEN_FRAME_MS);
	}
}

static void handle_window(void *owner, void *data)
{
	struct server_change *change = data;
	struct view *view = change->window->data;
	if (change->what & CHANGE_REMOVED) {
		view->window = NULL;
		wlr_scene_node_set_enabled(&view->tree->node, false);
	} else {
		if (change->what & CHANGE_ADDED) {
			announce_scale(view);
		}
		if (change->what & CHANGE_STACK) {
			restack(view);
		}
		if (change->what & (CHANGE_FRAME | CHANGE_CONFIGURE | CHANGE_VISIBILITY)) {
			arrange(view);
		}
		if (change->what & CHANGE_PARAMS) {
			apply_alpha(view);
		}
	}
	keep_frames_coming(view);
	wl_signal_emit_mutable(&view->events.changed, change);
	if (view->role->changed) {
		view->role->changed(view, change->what);
	}
}

void view_adopt(struct view *view, struct window *window)
{
	view->window = window;
	window->data = view;
}

bool view_add(struct view *view, const struct window_request *request, struct refusal *refusal)
{
	struct client *client = connection_client_of(view->surface->resource);
	if (!client) {
		return refusal_no_memory(refusal);
	}
	struct window *window = window_add(client, request, refusal);
	if (!window) {
		server_report_refusal(view->server, client->package, &request->params, refusal);
		return false;
	}
	view_adopt(view, window);
	return true;
}

void view_remove(struct view *view)
{
	if (view->window) {
		window_remove(view->window, REMOVAL_REQUESTED);
		server_settle(view->server);
	}
}

void view_commit(struct view *view, struct wlr_box geometry, struct content limits)
{
	geometry.x = clamp(geometry.x, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	geometry.y = clamp(geometry.y, -LIMIT_COORDINATE, LIMIT_COORDINATE);
	bool moved = !wlr_box_equal(&geometry, &view->geometry);
	view->geometry = geometry;
	if (view->window) {
		struct content content = limits;
		content.drawn = view->surface->mapped;
		content.width = geometry.width;
		content.height = geometry.height;
		window_set_content(view->window, content);
		if (moved) {
			arrange(view);
		}
		server_settle(view->server);
	}
	keep_frames_coming(view);
}

bool view_init(struct view *view, struct server *server, struct wlr_surface *surface,
               const struct view_role *role)
{
	*view = (struct view){.server = server, .role = role, .surface = surface};
	view->tree = wlr_scene_tree_create(server->trees.windows);
	if (!view->tree) {
		return false;
	}
	wlr_scene_node_set_enabled(&view->tree->node, false);
	view->content = wlr_scene_subsurface_tree_create(view->tree, surface);
	view->popups = wlr_scene_tree_create(view->tree);
	if (!view->content || !view->popups) {
		wlr_scene_node_destroy(&view->tree->node);
		return false;
	}
	view->tree->node.data = view;
	surface->data = view;
	wl_signal_init(&view->events.changed);
	wl_signal_init(&view->events.gesture);
	return true;
}

void view_finish(struct view *view)
{
	view_remove(view);
	if (view->frame_timer) {
		wl_event_source_remove(view->frame_timer);
	}
	view->surface->data = NULL;
	wlr_scene_node_destroy(&view->tree->node);
}

bool view_start(struct server *server)
{
	struct views *views = SERVER_ADD_PART(server, struct views, NULL);
	if (!views) {
		return false;
	}
	views->server = server;
	server->policy->host.takes_input = takes_input;
	server->policy->host.draws_at = draws_at;
	HOOK(views, &server->events.window, handle_window);
	HOOK(views, &server->events.render, handle_render);
	return true;
}
