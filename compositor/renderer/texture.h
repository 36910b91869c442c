/* The renderer's textures. Each holds on to its buffer, and is read from there when it is drawn. */
#pragma once

#include <wlr/render/wlr_texture.h>

#include "compositor/renderer/picture.h"

/* Those of one renderer. */
struct textures_made {
	struct wl_list all; /* texture.link */
	uint64_t editions;
};

struct texture {
	struct wlr_texture base;
	struct wl_list link;
	struct textures_made *made;
	struct wlr_buffer *buffer;
	pixman_format_code_t format;
	uint64_t edition; /* no other pixels have had it */
};

struct wlr_texture *texture_create(struct textures_made *made, struct wlr_renderer *renderer,
                                   struct wlr_buffer *buffer);
void texture_destroy_all(struct textures_made *made);

/* NULL if it is another renderer's. */
struct texture *texture_of(struct wlr_texture *base);

/* Its buffer has been drawn into again. */
void texture_renew(struct texture *texture);
