#include "compositor/scene/readback.h"

#include <drm_fourcc.h>
#include <stdlib.h>
#include <wlr/render/allocator.h>
#include <wlr/render/pixman.h>
#include <wlr/types/wlr_buffer.h>

#include "compositor/server/graphics.h"

#define PROBE_SIDE 16

static struct wlr_buffer *create_buffer(struct output *output, int width, int height)
{
	const struct wlr_drm_format *format = output_render_format(output);
	return format ? wlr_allocator_create_buffer(output->server->allocator, width, height, format)
	              : NULL;
}

static bool is_rgb(uint32_t format)
{
	return format == DRM_FORMAT_XRGB8888 || format == DRM_FORMAT_ARGB8888;
}

uint32_t readback_format(struct output *output)
{
	struct wlr_buffer *buffer = create_buffer(output, PROBE_SIDE, PROBE_SIDE);
	struct wlr_texture *texture =
		buffer ? wlr_texture_from_buffer(output->server->renderer, buffer) : NULL;
	uint32_t format = texture ? wlr_texture_preferred_read_format(texture) : 0;
	/* Few clients take 16 or 24 bits a pixel, and every OpenGL ES reads this one. */
	if (texture && !is_rgb(format) && format != DRM_FORMAT_ABGR8888) {
		format = DRM_FORMAT_XBGR8888;
	}
	wlr_texture_destroy(texture);
	wlr_buffer_drop(buffer);
	return format;
}

/* The caller destroys the texture, of which only that part is drawn. */
static struct wlr_texture *draw_aside(const struct capture_spec *spec, struct wlr_box part)
{
	int width = 0, height = 0;
	capture_size(spec, &width, &height);
	struct wlr_buffer *buffer = create_buffer(spec->output, width, height);
	struct wlr_texture *texture =
		buffer && capture_render(spec, buffer, part)
			? wlr_texture_from_buffer(spec->output->server->renderer, buffer)
			: NULL;
	wlr_buffer_drop(buffer);
	return texture;
}

bool readback_take(struct capture *capture, const struct capture_spec *spec, uint32_t format)
{
	capture_size(spec, &capture->width, &capture->height);
	struct wlr_texture *texture =
		draw_aside(spec, (struct wlr_box){0, 0, capture->width, capture->height});
	capture->pixels = calloc((size_t)capture->width * capture->height, sizeof(*capture->pixels));
	struct wlr_texture_read_pixels_options options = {
		.data = capture->pixels,
		.format = format,
		.stride = capture->width * CAPTURE_PIXEL_SIZE,
	};
	bool ok = texture && capture->pixels && wlr_texture_read_pixels(texture, &options);
	wlr_texture_destroy(texture);
	if (!ok) {
		free(capture->pixels);
	}
	return ok;
}

bool readback_take_rgb(struct capture *capture, const struct capture_spec *spec)
{
	uint32_t format = readback_format(spec->output);
	if (!format || !readback_take(capture, spec, format)) {
		return false;
	}
	size_t swapped = is_rgb(format) ? 0 : (size_t)capture->width * capture->height;
	for (size_t i = 0; i < swapped; i++) {
		uint32_t bgr = capture->pixels[i];
		capture->pixels[i] = (bgr & 0xff) << 16 | (bgr & 0xff00) | (bgr >> 16 & 0xff);
	}
	return true;
}

bool readback_fill(const struct capture_spec *spec, struct wlr_buffer *buffer, struct wlr_box part)
{
	/* wlroots' pixman renderer would abort if the client had the buffer in a window as well. */
	const struct server *server = spec->output->server;
	struct wlr_shm_attributes shm;
	if (!wlr_buffer_get_shm(buffer, &shm) ||
	    (graphics_draws_in_software(server) && !wlr_renderer_is_pixman(server->renderer))) {
		return capture_render(spec, buffer, part);
	}
	struct wlr_texture *texture = draw_aside(spec, part);
	struct wlr_texture_read_pixels_options options = {
		.dst_x = part.x, .dst_y = part.y, .src_box = part};
	size_t stride = 0;
	bool ok = texture && wlr_buffer_begin_data_ptr_access(buffer, WLR_BUFFER_DATA_PTR_ACCESS_WRITE,
	                                                      &options.data, &options.format, &stride);
	if (ok) {
		options.stride = stride;
		ok = wlr_texture_read_pixels(texture, &options);
		wlr_buffer_end_data_ptr_access(buffer);
	}
	wlr_texture_destroy(texture);
	return ok;
}
