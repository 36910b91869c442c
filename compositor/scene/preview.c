#include "compositor/scene/preview.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/scene/thumbnail.h"

/* The least time between two pictures, and so between a hidden task's frames. */
#define FRAME_MS 33

struct preview {
	struct view *task;
	struct wlr_scene_buffer *node;
	struct wlr_addon addon; /* of the node */
	struct rect box;
	const struct display *display;
	struct preview_label label;
	struct wl_event_source *timer;
	bool stale; /* the timer runs */
	struct hook hooks[5];
};

static void send_frame_done(const struct piece *piece, void *now)
{
	wlr_surface_send_frame_done(piece->surface, now);
}

static void draw(struct preview *preview)
{
	const struct view *task = preview->task;
	struct output *output = output_find(task->server, preview->display->name);
	struct rect area = thumbnail_area(task), box = preview->box;
	if (!output || area.width <= 0 || area.height <= 0) {
		wlr_scene_buffer_set_buffer(preview->node, NULL);
		return;
	}
	double zoom = fmin(fmin((double)box.width / area.width, (double)box.height / area.height), 1);
	int width = (int)fmax(round(area.width * zoom), 1);
	int height = (int)fmax(round(area.height * zoom), 1);
	struct wlr_buffer *buffer =
		thumbnail_draw(task, output, (int)fmax(round(width * (double)output->wlr->scale), 1),
	                   (int)fmax(round(height * (double)output->wlr->scale), 1));
	preview->label = (struct preview_label){thumbnail_is_secure(task), preview->label.edition + 1};
	wlr_scene_node_set_position(&preview->node->node, box.x + (box.width - width) / 2,
	                            box.y + (box.height - height) / 2);
	wlr_scene_buffer_set_dest_size(preview->node, width, height);
	wlr_scene_buffer_set_buffer(preview->node, buffer);
	wlr_buffer_drop(buffer);

	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	thumbnail_each_piece(task, send_frame_done, &now);
}

static int handle_timer(void *data)
{
	struct preview *preview = data;
	preview->stale = false;
	draw(preview);
	return 0;
}

static void draw_soon(struct preview *preview)
{
	if (!preview->stale) {
		preview->stale = true;
		wl_event_source_timer_update(preview->timer, FRAME_MS);
	}
}

static void handle_commit(void *owner, void *surface)
{
	struct preview *preview = owner;
	const struct view *view = view_find_owner(surface);
	if (view && view->window && view->window->token == preview->task->window->token) {
		draw_soon(preview);
	}
}

/* A window that has gone no longer says whose it was. */
static void handle_window(void *owner, void *data)
{
	struct preview *preview = owner;
	const struct server_change *change = data;
	if (change->what & CHANGE_REMOVED) {
		draw_soon(preview);
	} else if (change->window->token == preview->task->window->token) {
		preview->label.secure |= window_secure(change->window);
		draw_soon(preview);
	}
}

/* A reset of the GPU takes the picture away. */
static void handle_render(void *owner, void *data)
{
	struct preview *preview = owner;
	if (!preview->node->buffer) {
		draw_soon(preview);
	}
}

static void handle_task_removed(void *owner, void *task)
{
	struct preview *preview = owner;
	if (task == preview->task) {
		wlr_scene_node_destroy(&preview->node->node);
	}
}

static void handle_display_removed(void *owner, void *display)
{
	struct preview *preview = owner;
	if (display == preview->display) {
		wlr_scene_node_destroy(&preview->node->node);
	}
}

static void finish(struct wlr_addon *addon)
{
	struct preview *preview = wl_container_of(addon, preview, addon);
	UNHOOK(preview);
	wlr_addon_finish(addon);
	wl_event_source_remove(preview->timer);
	view_count_preview(preview->task, -1);
	free(preview);
}

static const struct wlr_addon_interface addon_interface = {"fanlight_preview", finish};

void preview_add(struct wlr_scene_tree *parent, struct rect box, const struct display *display,
                 struct view *task)
{
	struct server *server = task->server;
	struct preview *preview = calloc(1, sizeof(*preview));
	struct wlr_scene_buffer *node = preview ? wlr_scene_buffer_create(parent, NULL) : NULL;
	struct wl_event_source *timer =
		node ? wl_event_loop_add_timer(server->loop, handle_timer, preview) : NULL;
	if (!timer) {
		wlr_scene_node_destroy(node ? &node->node : NULL);
		free(preview);
		return;
	}
	*preview = (struct preview){task, node, .box = box, .display = display, .timer = timer};
	wlr_addon_init(&preview->addon, &node->node.addons, NULL, &addon_interface);
	HOOK(preview, &server->events.commit, handle_commit);
	HOOK(preview, &server->events.window, handle_window);
	HOOK(preview, &server->events.render, handle_render);
	HOOK(preview, &server->events.task_removed, handle_task_removed);
	HOOK(preview, &server->events.display_removed, handle_display_removed);
	view_count_preview(task, 1);
	draw(preview);
}

const struct preview_label *preview_label_of(struct wlr_scene_buffer *node)
{
	struct wlr_addon *addon = wlr_addon_find(&node->node.addons, NULL, &addon_interface);
	struct preview *preview = addon ? wl_container_of(addon, preview, addon) : NULL;
	return preview ? &preview->label : NULL;
}
