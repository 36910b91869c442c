#include "compositor/scene/textures.h"

#include <stdlib.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_buffer.h>
#include <wlr/types/wlr_compositor.h>

struct textures {
	struct server *server;
	struct wl_list originals;
	struct hook hooks[1];
};

/* Lives as long as its surface. It takes no lock, so the client gets the buffer back as ever. */
struct original {
	struct wl_list link; /* textures.originals */
	struct wlr_surface *surface;
	struct {
		struct wlr_buffer *buffer; /* NULL once the client has destroyed it */
		struct hook hooks[1];
	} last;
	struct wlr_texture *texture; /* within textures_move() */
	struct hook hooks[2];
};

/* A texture that wlroots has not put there itself, and would not take away with its renderer. */
struct graft {
	struct wlr_client_buffer *buffer;
	struct hook hooks[2];
};

static void end_graft(void *owner, void *data)
{
	struct graft *graft = owner;
	UNHOOK(graft);
	free(graft);
}

static void handle_renderer_destroy(void *owner, void *data)
{
	((struct graft *)owner)->buffer->texture = NULL;
	end_graft(owner, NULL);
}

static void graft_on(struct wlr_client_buffer *buffer, struct wlr_texture *texture)
{
	struct graft *graft = calloc(1, sizeof(*graft));
	if (!graft) {
		wlr_texture_destroy(texture);
		return;
	}
	graft->buffer = buffer;
	buffer->texture = texture;
	HOOK(graft, &buffer->base.events.destroy, end_graft);
	HOOK(graft, &texture->renderer->events.destroy, handle_renderer_destroy);
}

void textures_move(struct textures *textures, struct wlr_renderer *old)
{
	/* The new ones come first, or a buffer that only its texture holds would be released. */
	struct original *original;
	wl_list_for_each (original, &textures->originals, link) {
		const struct wlr_client_buffer *shown = original->surface->buffer;
		struct wlr_buffer *last = original->last.buffer;
		bool fits =
			shown && last && last->width == shown->base.width && last->height == shown->base.height;
		original->texture = fits ? wlr_texture_from_buffer(textures->server->renderer, last) : NULL;
	}
	wlr_renderer_destroy(old);
	wl_list_for_each (original, &textures->originals, link) {
		if (original->texture) {
			graft_on(original->surface->buffer, original->texture);
		}
	}
}

static void forget_buffer(void *owner, void *data)
{
	struct original *original = owner;
	UNHOOK(&original->last);
	original->last.buffer = NULL;
}

static void handle_client_commit(void *owner, void *data)
{
	struct original *original = owner;
	const struct wlr_surface_state *pending = &original->surface->pending;
	if ((pending->committed & WLR_SURFACE_STATE_BUFFER) && pending->buffer) {
		forget_buffer(original, NULL);
		original->last.buffer = pending->buffer;
		hook_add(original->last.hooks, 1, &pending->buffer->events.destroy, forget_buffer,
		         original);
	}
}

static void handle_surface_destroy(void *owner, void *data)
{
	struct original *original = owner;
	forget_buffer(original, NULL);
	UNHOOK(original);
	wl_list_remove(&original->link);
	free(original);
}

static void handle_new_surface(void *owner, void *data)
{
	struct textures *textures = owner;
	struct wlr_surface *surface = data;
	struct original *original = calloc(1, sizeof(*original));
	if (!original) {
		wl_resource_post_no_memory(surface->resource);
		return;
	}
	original->surface = surface;
	wl_list_insert(&textures->originals, &original->link);
	HOOK(original, &surface->events.client_commit, handle_client_commit);
	HOOK(original, &surface->events.destroy, handle_surface_destroy);
}

struct textures *textures_create(struct server *server)
{
	struct textures *textures = SERVER_ADD_PART(server, struct textures, NULL);
	if (textures) {
		textures->server = server;
		wl_list_init(&textures->originals);
		HOOK(textures, &server->compositor->events.new_surface, handle_new_surface);
	}
	return textures;
}
