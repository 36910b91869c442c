#include "compositor/renderer/texture.h"

#include <stdlib.h>
#include <wlr/render/interface.h>

static bool read_pixels(struct wlr_texture *base,
                        const struct wlr_texture_read_pixels_options *options)
{
	struct wlr_buffer *buffer = texture_of(base)->buffer;
	struct wlr_box box;
	wlr_texture_read_pixels_options_get_src_box(options, base, &box);
	struct picture from, to = {.width = box.width, .height = box.height};
	to.format = picture_format_of(options->format);
	if (!to.format || !picture_open(&from, buffer, WLR_BUFFER_DATA_PTR_ACCESS_READ)) {
		return false;
	}
	to.plane = (struct plane){wlr_texture_read_pixel_options_get_data(options), options->stride};
	pixman_image_t *source = picture_wrap(&from), *target = source ? picture_wrap(&to) : NULL;
	if (target) {
		pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, target, box.x, box.y, 0, 0, 0, 0,
		                         box.width, box.height);
		pixman_image_unref(target);
	}
	if (source) {
		pixman_image_unref(source);
	}
	wlr_buffer_end_data_ptr_access(buffer);
	return target;
}

static uint32_t preferred_read_format(struct wlr_texture *base)
{
	const struct picture_format *format = picture_formats;
	while (format->pixman != texture_of(base)->format) {
		format++;
	}
	return format->drm;
}

static void destroy(struct wlr_texture *base)
{
	struct texture *texture = wl_container_of(base, texture, base);
	wl_list_remove(&texture->link);
	wlr_buffer_unlock(texture->buffer);
	free(texture);
}

static const struct wlr_texture_impl impl = {
	.read_pixels = read_pixels,
	.preferred_read_format = preferred_read_format,
	.destroy = destroy,
};

/* A client's buffer tells without an access, which would cost two system calls. */
static pixman_format_code_t find_format(struct wlr_buffer *buffer)
{
	struct wlr_shm_attributes shm;
	if (wlr_buffer_get_shm(buffer, &shm)) {
		return picture_format_of(shm.format);
	}
	struct picture picture;
	if (!picture_open(&picture, buffer, WLR_BUFFER_DATA_PTR_ACCESS_READ)) {
		return 0;
	}
	wlr_buffer_end_data_ptr_access(buffer);
	return picture.format;
}

struct wlr_texture *texture_create(struct textures_made *made, struct wlr_renderer *renderer,
                                   struct wlr_buffer *buffer)
{
	pixman_format_code_t format = find_format(buffer);
	struct texture *texture = format ? malloc(sizeof(*texture)) : NULL;
	if (!texture) {
		return NULL;
	}
	*texture = (struct texture){.made = made, .buffer = wlr_buffer_lock(buffer), .format = format};
	wlr_texture_init(&texture->base, renderer, &impl, buffer->width, buffer->height);
	wl_list_insert(&made->all, &texture->link);
	texture_renew(texture);
	return &texture->base;
}

void texture_destroy_all(struct textures_made *made)
{
	/* One may be all that holds a buffer which owns another. */
	while (!wl_list_empty(&made->all)) {
		struct texture *texture = wl_container_of(made->all.next, texture, link);
		wlr_texture_destroy(&texture->base);
	}
}

struct texture *texture_of(struct wlr_texture *base)
{
	struct texture *texture = wl_container_of(base, texture, base);
	return base->impl == &impl ? texture : NULL;
}

void texture_renew(struct texture *texture)
{
	texture->edition = ++texture->made->editions;
}
