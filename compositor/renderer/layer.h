/* One colour or picture at its place in a frame. */
#pragma once

#include <wlr/render/pass.h>
#include <wlr/util/box.h>

#include "compositor/renderer/picture.h"

#define FIXED_ONE 0x10000

/* Where the middle of each pixel along one side of the frame lies in the picture, in 16.16. */
struct axis {
	int64_t origin; /* for pixel 0 */
	int64_t step;
};

/* All that its pixels follow from. It has no padding, so that it can be compared as bytes. */
struct look {
	uint64_t edition; /* the texture's, or 0 for a colour */
	struct wlr_box box; /* in the frame */
	struct axis u, v; /* across the picture, and down it */
	uint32_t color; /* premultiplied ARGB */
	uint8_t alpha; /* that a picture is multiplied by */
	bool turned; /* `u` runs down the frame, and `v` across */
	bool smooth;
	bool hides; /* it takes the place of what is below */
};

/* How the kernels come by its pixels, from the cheapest on. */
enum layer_kind {
	LAYER_COLOR,
	LAYER_PLAIN, /* its rows as they are, in either order */
	LAYER_MIRRORED,
	LAYER_TURNED,
	LAYER_SCALED, /* smoothly, to half its width or more, and perhaps turned */
	LAYER_FOREIGN, /* only pixman can read it */
};

struct layer {
	struct look look;
	enum layer_kind kind;
	struct picture picture; /* its pixels are there only while the pass draws */
	uint64_t id; /* stills.c's: the same for as long as `look` is drawn again and again */
	int age; /* how often that has been */
};

struct layer layer_of_color(const struct wlr_render_rect_options *options, struct wlr_box box);

/* Its box has to touch the frame, which keeps the numbers in range. */
struct layer layer_of_texture(const struct wlr_render_texture_options *options);

/* A picture as it is, at its own place. */
struct layer layer_of_picture(struct picture picture, bool hides);

/* Roughly the work for one pixel, where one blend is 1. */
int layer_cost(const struct layer *layer);

/* Has pixman draw the part that is in `box`, in place of what is there or over it. */
void layer_draw(const struct layer *layer, const struct picture *target, pixman_box32_t box,
                bool replace);

static inline int64_t axis_at(struct axis axis, int pixel)
{
	return axis.origin + axis.step * pixel;
}
