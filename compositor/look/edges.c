#include "compositor/look/edges.h"

#include <stdlib.h>
#include <wlr/render/pixman.h>
#include <wlr/types/wlr_buffer.h>
#include <wlr/types/wlr_compositor.h>

/* The part, and one for each surface. */
struct edges {
	struct hook hooks[2];
};

static void handle_commit(void *owner, void *surface)
{
	struct wlr_texture *texture = wlr_surface_get_texture(surface);
	if (texture && wlr_texture_is_pixman(texture)) {
		pixman_image_set_repeat(wlr_pixman_texture_get_image(texture), PIXMAN_REPEAT_PAD);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct edges *edges = owner;
	UNHOOK(edges);
	free(edges);
}

static void handle_new_surface(void *owner, void *data)
{
	struct wlr_surface *surface = data;
	struct edges *edges = calloc(1, sizeof(*edges));
	if (!edges) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	HOOK(edges, &surface->events.commit, handle_commit);
	HOOK(edges, &surface->events.destroy, handle_destroy);
}

bool edges_start(struct server *server)
{
	struct edges *edges = SERVER_ADD_PART(server, struct edges, NULL);
	if (edges) {
		HOOK(edges, &server->compositor->events.new_surface, handle_new_surface);
	}
	return edges;
}
