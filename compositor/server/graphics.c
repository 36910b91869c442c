#include "compositor/server/graphics.h"

#include <stdlib.h>
#include <unistd.h>
#include <wlr/backend.h>
#include <wlr/render/allocator.h>
#include <wlr/render/pixman.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/log.h>

#define COMPOSITOR_VERSION 6

struct graphics {
	struct server *server;
	struct hook hooks[3];
};

static void handle_new_output(void *owner, void *output)
{
	struct graphics *graphics = owner;
	wl_signal_emit(&graphics->server->events.new_output, output);
}

static void handle_new_input(void *owner, void *device)
{
	struct graphics *graphics = owner;
	wl_signal_emit(&graphics->server->events.new_input, device);
}

static void handle_backend_destroy(void *owner, void *data)
{
	struct graphics *graphics = owner;
	UNHOOK(graphics);
	graphics->server->backend = NULL;
	wl_display_terminate(graphics->server->display);
}

/* On a machine with no GPU, wlroots would log an error before it settles for software. */
static struct wlr_renderer *create_renderer(struct wlr_backend *backend)
{
	bool has_choice = getenv("WLR_RENDERER") || access("/dev/dri", F_OK) == 0;
	return has_choice ? wlr_renderer_autocreate(backend) : wlr_pixman_renderer_create();
}

static bool create_trees(struct server *server)
{
	struct wlr_scene_tree *root = &server->scene->tree;
	if (!(server->trees.covered = wlr_scene_tree_create(root))) {
		return false;
	}
	wlr_scene_node_set_enabled(&server->trees.covered->node, false);
	return (server->trees.background = wlr_scene_tree_create(root)) &&
	       (server->trees.windows = wlr_scene_tree_create(root)) &&
	       (server->trees.drag_icon = wlr_scene_tree_create(root));
}

static void finish(void *part)
{
	struct server *server = ((struct graphics *)part)->server;
	if (server->scene) {
		wlr_scene_node_destroy(&server->scene->tree.node);
	}
	wlr_allocator_destroy(server->allocator);
	wlr_renderer_destroy(server->renderer);
}

bool graphics_start(struct server *server)
{
	struct graphics *graphics = SERVER_ADD_PART(server, struct graphics, finish);
	if (!graphics) {
		return false;
	}
	graphics->server = server;
	server->backend = wlr_backend_autocreate(server->loop, &server->session);
	if (!server->backend) {
		wlr_log(WLR_ERROR, "Cannot open a display; --backend headless needs none");
		return false;
	}
	HOOK(graphics, &server->backend->events.new_output, handle_new_output);
	HOOK(graphics, &server->backend->events.new_input, handle_new_input);
	HOOK(graphics, &server->backend->events.destroy, handle_backend_destroy);

	server->renderer = create_renderer(server->backend);
	if (!server->renderer || !wlr_renderer_init_wl_display(server->renderer, server->display)) {
		wlr_log(WLR_ERROR, "Cannot start a renderer; WLR_RENDERER=pixman needs no GPU");
		return false;
	}
	server->allocator = wlr_allocator_autocreate(server->backend, server->renderer);
	server->compositor =
		wlr_compositor_create(server->display, COMPOSITOR_VERSION, server->renderer);
	server->layout = wlr_output_layout_create(server->display);
	server->scene = wlr_scene_create();
	return server->allocator && server->compositor && server->layout && server->scene &&
	       create_trees(server);
}
