#include "compositor/renderer/layer.h"

#include <math.h>
#include <stdlib.h>
#include <wlr/render/interface.h>

#include "compositor/renderer/texture.h"
#include "util/count.h"

/* Numbers are rounded as in wlroots' pixman renderer, so that both give the same picture. */
static uint32_t to_byte(float level)
{
	return (uint32_t)(0xffff * fminf(fmaxf(level, 0), 1)) >> 8;
}

static int64_t half_of(int64_t step)
{
	return (step + 1) >> 1;
}

/* Stretches `length` pixels of a picture from `first` on over `span` of the frame from `start`. */
static struct axis make_axis(int first, int length, int start, int span, bool reversed)
{
	int64_t step = (int64_t)length * FIXED_ONE / span * (reversed ? -1 : 1);
	int64_t edge = ((int64_t)first + (reversed ? length : 0)) * FIXED_ONE;
	return (struct axis){edge + half_of(step) - step * start, step};
}

struct layer layer_of_color(const struct wlr_render_rect_options *options, struct wlr_box box)
{
	struct wlr_render_color color = options->color;
	return (struct layer){
		.kind = LAYER_COLOR,
		.look = {.box = box,
	             .color = to_byte(color.a) << 24 | to_byte(color.r) << 16 | to_byte(color.g) << 8 |
	                      to_byte(color.b),
	             .alpha = 0xff,
	             .hides = color.a >= 1 || options->blend_mode == WLR_RENDER_BLEND_MODE_NONE},
	};
}

static enum layer_kind classify(const struct layer *layer, struct wlr_box source)
{
	const struct look *look = &layer->look;
	const struct picture *picture = &layer->picture;
	if (!picture_suits_kernels(picture)) {
		return LAYER_FOREIGN;
	}
	/* Rounding may have taken the box beyond the picture, whose edge then has to be repeated. */
	if (llabs(look->u.step) == FIXED_ONE && llabs(look->v.step) == FIXED_ONE &&
	    source.x + source.width <= picture->width && source.y + source.height <= picture->height) {
		return look->turned ? LAYER_TURNED : look->u.step < 0 ? LAYER_MIRRORED : LAYER_PLAIN;
	}
	bool fits_kernel = look->smooth && picture->width >= 4 && llabs(look->u.step) <= 2L * FIXED_ONE;
	return fits_kernel ? LAYER_SCALED : LAYER_FOREIGN;
}

struct layer layer_of_texture(const struct wlr_render_texture_options *options)
{
	const struct texture *texture = texture_of(options->texture);
	struct wlr_fbox exact;
	wlr_render_texture_options_get_src_box(options, &exact);
	struct wlr_box box,
		source = {(int)lroundf((float)exact.x), (int)lroundf((float)exact.y),
	              (int)lroundf((float)exact.width), (int)lroundf((float)exact.height)};
	wlr_render_texture_options_get_dst_box(options, &box);

	int quarters = (int)options->transform & WL_OUTPUT_TRANSFORM_270;
	bool turned = quarters % 2, flipped = options->transform & WL_OUTPUT_TRANSFORM_FLIPPED;
	uint8_t alpha = to_byte(wlr_render_texture_options_get_alpha(options));
	struct layer layer = {.picture = {.width = (int)texture->base.width,
	                                  .height = (int)texture->base.height,
	                                  .format = texture->format},
	                      .look = {
							  .edition = texture->edition,
							  .box = box,
							  .u = make_axis(source.x, source.width, turned ? box.y : box.x,
	                                         turned ? box.height : box.width,
	                                         (quarters == 1 || quarters == 2) != flipped),
							  .v = make_axis(source.y, source.height, turned ? box.x : box.y,
	                                         turned ? box.width : box.height, quarters >= 2),
							  .alpha = alpha,
							  .turned = turned,
							  .smooth = options->filter_mode == WLR_SCALE_FILTER_BILINEAR,
							  .hides = options->blend_mode == WLR_RENDER_BLEND_MODE_NONE ||
	                                   (alpha == 0xff && PIXMAN_FORMAT_A(texture->format) == 0),
						  }};
	layer.kind = classify(&layer, source);
	return layer;
}

struct layer layer_of_picture(struct picture picture, bool hides)
{
	return (struct layer){
		.kind = LAYER_PLAIN,
		.picture = picture,
		.look = {.box = {picture.x, picture.y, picture.width, picture.height},
	             .u = make_axis(0, picture.width, picture.x, picture.width, false),
	             .v = make_axis(0, picture.height, picture.y, picture.height, false),
	             .alpha = 0xff,
	             .hides = hides},
	};
}

int layer_cost(const struct layer *layer)
{
	static const int costs[] = {[LAYER_COLOR] = 1,  [LAYER_PLAIN] = 1,  [LAYER_MIRRORED] = 1,
	                            [LAYER_TURNED] = 2, [LAYER_SCALED] = 3, [LAYER_FOREIGN] = 4};
	if (layer->kind == LAYER_COLOR && layer->look.hides) {
		return 0;
	}
	return costs[layer->kind] + (layer->look.alpha != 0xff);
}

static pixman_image_t *make_solid(uint32_t argb)
{
	return pixman_image_create_solid_fill(&(pixman_color_t){
		.red = (argb >> 16 & 0xff) * 0x101,
		.green = (argb >> 8 & 0xff) * 0x101,
		.blue = (argb & 0xff) * 0x101,
		.alpha = (argb >> 24) * 0x101,
	});
}

/* An image whose origin is at x, y of the frame. Pixman's numbers are too short for any other. */
static pixman_image_t *make_source(const struct layer *layer, int x, int y)
{
	const struct look *look = &layer->look;
	pixman_image_t *image = picture_wrap(&layer->picture);
	if (!image) {
		return NULL;
	}
	pixman_transform_t transform = {.matrix[2][2] = FIXED_ONE};
	for (int row = 0; row < 2; row++) {
		struct axis axis = row == 0 ? look->u : look->v;
		int column = row != look->turned;
		transform.matrix[row][column] = (pixman_fixed_t)axis.step;
		transform.matrix[row][2] =
			(pixman_fixed_t)(axis_at(axis, column == 0 ? x : y) - half_of(axis.step));
	}
	pixman_image_set_transform(image, &transform);
	pixman_image_set_repeat(image, PIXMAN_REPEAT_PAD);
	pixman_image_set_filter(image, look->smooth ? PIXMAN_FILTER_BILINEAR : PIXMAN_FILTER_NEAREST,
	                        NULL, 0);
	return image;
}

static bool is_only_moved(const struct look *look)
{
	return !look->turned && look->u.step == FIXED_ONE && look->v.step == FIXED_ONE;
}

void layer_draw(const struct layer *layer, const struct picture *target, pixman_box32_t box,
                bool replace)
{
	const struct look *look = &layer->look;
	pixman_image_t *images[] = {
		picture_wrap(target),
		layer->kind == LAYER_COLOR ? make_solid(look->color) : make_source(layer, box.x1, box.y1),
		look->alpha != 0xff ? make_solid((uint32_t)look->alpha << 24) : NULL,
	};
	if (images[0] && images[1] && (images[2] || look->alpha == 0xff)) {
		int x = 0, y = 0;
		/* With any transform, pixman leaves its quickest paths. */
		if (is_only_moved(look)) {
			pixman_image_set_transform(images[1], NULL);
			x = (int)(axis_at(look->u, box.x1) / FIXED_ONE);
			y = (int)(axis_at(look->v, box.y1) / FIXED_ONE);
		}
		pixman_image_composite32(replace ? PIXMAN_OP_SRC : PIXMAN_OP_OVER, images[1], images[2],
		                         images[0], x, y, 0, 0, box.x1 - target->x, box.y1 - target->y,
		                         box.x2 - box.x1, box.y2 - box.y1);
	}
	for (size_t i = 0; i < COUNT(images); i++) {
		if (images[i]) {
			pixman_image_unref(images[i]);
		}
	}
}
