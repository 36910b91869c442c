#include "compositor/scene/edges.h"

#include <wlr/render/pixman.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/renderer/texture.h"

struct edges {
	struct hook hooks[1];
};

static void handle_commit(void *owner, void *surface)
{
	struct wlr_texture *texture = wlr_surface_get_texture(surface);
	if (texture && wlr_texture_is_pixman(texture)) {
		pixman_image_set_repeat(wlr_pixman_texture_get_image(texture), PIXMAN_REPEAT_PAD);
	} else if (texture && texture_of(texture) &&
	           pixman_region32_not_empty(&((struct wlr_surface *)surface)->buffer_damage)) {
		/* Some clients draw into the buffer that they have attached, and only commit the damage. */
		texture_renew(texture_of(texture));
	}
}

bool edges_start(struct server *server)
{
	struct edges *edges = SERVER_ADD_PART(server, struct edges, NULL);
	if (edges) {
		HOOK(edges, &server->events.commit, handle_commit);
	}
	return edges;
}
