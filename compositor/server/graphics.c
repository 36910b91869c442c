#include "compositor/server/graphics.h"

#include <stdlib.h>
#include <unistd.h>
#include <wlr/backend.h>
#include <wlr/backend/session.h>
#include <wlr/render/allocator.h>
#include <wlr/render/pixman.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_drm.h>
#include <wlr/types/wlr_linux_dmabuf_v1.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/util/log.h>

#include "compositor/base/compat.h"
#include "compositor/renderer/renderer.h"

#define COMPOSITOR_VERSION 6
#define LINUX_DMABUF_VERSION 4

struct graphics {
	struct server *server;
	struct hook hooks[4];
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

bool graphics_has_console(const struct server *server)
{
	return !server->session || server->session->active;
}

static void handle_session_active(void *owner, void *data)
{
	struct server *server = ((struct graphics *)owner)->server;
	if (graphics_has_console(server)) {
		wl_signal_emit_mutable(&server->events.console, NULL);
	}
}

static void handle_backend_destroy(void *owner, void *data)
{
	struct graphics *graphics = owner;
	UNHOOK(graphics);
	graphics->server->backend = NULL;
	wl_display_terminate(graphics->server->display);
}

static struct wlr_renderer *create_renderer(const struct server *server)
{
	/* On a machine with no GPU, wlroots would log an error before it settles for software. */
	if (getenv("WLR_RENDERER") || access("/dev/dri", F_OK) == 0) {
		struct wlr_renderer *chosen = wlr_renderer_autocreate(server->backend);
		if (!chosen || !wlr_renderer_is_pixman(chosen)) {
			return chosen;
		}
		wlr_renderer_destroy(chosen);
	}
	return server->options.config->plain_pixman ? wlr_pixman_renderer_create()
	                                            : renderer_create(server->loop, true);
}

bool graphics_draws_in_software(const struct server *server)
{
	return server->renderer->render_buffer_caps & WLR_BUFFER_CAP_DATA_PTR;
}

bool graphics_make_renderer(struct server *server)
{
	struct wlr_renderer *renderer = create_renderer(server);
	struct wlr_allocator *allocator =
		renderer ? wlr_allocator_autocreate(server->backend, renderer) : NULL;
	if (!allocator) {
		wlr_renderer_destroy(renderer);
		return false;
	}
	server->renderer = renderer;
	server->allocator = allocator;
	return true;
}

/* The scene tells each client which buffers could go to its screen with no copy. */
static bool offer_gpu_buffers(struct server *server)
{
	struct wlr_renderer *renderer = server->renderer;
	if (!wlr_renderer_get_texture_formats(renderer, WLR_BUFFER_CAP_DMABUF) ||
	    wlr_renderer_get_drm_fd(renderer) < 0) {
		return true;
	}
	struct wlr_linux_dmabuf_v1 *dmabuf =
		wlr_linux_dmabuf_v1_create_with_renderer(server->display, LINUX_DMABUF_VERSION, renderer);
	if (!dmabuf) {
		return false;
	}
	wlr_scene_set_linux_dmabuf_v1(server->scene, dmabuf);
	/* Xwayland 22 finds the GPU only through wl_drm. */
	wlr_drm_create(server->display, renderer);
	compat_offer_explicit_sync(server->display, server->backend, renderer);
	return true;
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
	if (server->session) {
		HOOK(graphics, &server->session->events.active, handle_session_active);
	}

	if (!graphics_make_renderer(server) ||
	    !wlr_renderer_init_wl_shm(server->renderer, server->display)) {
		wlr_log(WLR_ERROR, "Cannot start a renderer; WLR_RENDERER=pixman needs no GPU");
		return false;
	}
	server->compositor =
		wlr_compositor_create(server->display, COMPOSITOR_VERSION, server->renderer);
	server->layout = wlr_output_layout_create(server->display);
	server->scene = wlr_scene_create();
	return server->compositor && server->layout && server->scene && create_trees(server) &&
	       offer_gpu_buffers(server);
}
