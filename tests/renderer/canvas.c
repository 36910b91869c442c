#include "tests/renderer/canvas.h"

#include <stdlib.h>
#include <wlr/interfaces/wlr_buffer.h>

#include "compositor/renderer/picture.h"

static void destroy(struct wlr_buffer *base)
{
	struct canvas *canvas = wl_container_of(base, canvas, base);
	free(canvas->pixels);
	free(canvas);
}

static bool begin_access(struct wlr_buffer *base, uint32_t flags, void **data, uint32_t *format,
                         size_t *stride)
{
	struct canvas *canvas = wl_container_of(base, canvas, base);
	*data = canvas->pixels;
	*format = canvas->format;
	*stride = canvas->stride;
	return true;
}

static void end_access(struct wlr_buffer *base)
{
}

/* In runs that are clear, opaque or between the two, as real windows have. */
static uint32_t *make_noise(size_t count, unsigned seed, bool two_bit_alpha)
{
	uint32_t *noise = malloc(count * sizeof(*noise));
	uint64_t state = seed;
	for (size_t i = 0, run = 0; noise && i < count; i++) {
		state = state * 6364136223846793005 + 1442695040888963407;
		run = i % 40 == 0 ? (state >> 20) % 4 : run;
		uint32_t alpha = run == 0 ? 0 : run == 1 ? 0xff : state >> 56;
		alpha -= two_bit_alpha ? alpha % 0x55 : 0;
		noise[i] = alpha << 24;
		for (int shift = 0; shift < 24; shift += 8) {
			noise[i] |= (uint32_t)((state >> (32 + shift) & 0xff) * alpha / 0xff) << shift;
		}
	}
	return noise;
}

struct canvas *canvas_create(int width, int height, uint32_t format, unsigned seed)
{
	static const struct wlr_buffer_impl impl = {
		.destroy = destroy,
		.begin_data_ptr_access = begin_access,
		.end_data_ptr_access = end_access,
	};
	pixman_format_code_t code = picture_format_of(format);
	size_t stride = ((size_t)width * PIXMAN_FORMAT_BPP(code) + 31) / 32 * 4;
	struct canvas *canvas = malloc(sizeof(*canvas));
	uint32_t *noise = make_noise((size_t)width * height, seed, PIXMAN_FORMAT_A(code) == 2);
	uint32_t *pixels = calloc(height, stride);
	if (!canvas || !noise || !pixels) {
		abort();
	}
	*canvas = (struct canvas){.format = format, .stride = stride, .pixels = (uint8_t *)pixels};
	wlr_buffer_init(&canvas->base, &impl, width, height);
	pixman_image_t *from =
		pixman_image_create_bits(PIXMAN_a8r8g8b8, width, height, noise, width * 4);
	pixman_image_t *to = pixman_image_create_bits(code, width, height, pixels, (int)stride);
	pixman_image_composite32(PIXMAN_OP_SRC, from, NULL, to, 0, 0, 0, 0, 0, 0, width, height);
	pixman_image_unref(from);
	pixman_image_unref(to);
	free(noise);
	return canvas;
}
