#include "compositor/renderer/picture.h"

#include <drm_fourcc.h>

/* DRM names the bytes of a little-endian word, and pixman those of the machine's. */
const struct picture_format picture_formats[] = {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
	{DRM_FORMAT_ARGB8888, PIXMAN_a8r8g8b8},
	{DRM_FORMAT_XRGB8888, PIXMAN_x8r8g8b8},
	{DRM_FORMAT_ABGR8888, PIXMAN_a8b8g8r8},
	{DRM_FORMAT_XBGR8888, PIXMAN_x8b8g8r8},
	{DRM_FORMAT_RGBA8888, PIXMAN_r8g8b8a8},
	{DRM_FORMAT_RGBX8888, PIXMAN_r8g8b8x8},
	{DRM_FORMAT_BGRA8888, PIXMAN_b8g8r8a8},
	{DRM_FORMAT_BGRX8888, PIXMAN_b8g8r8x8},
	{DRM_FORMAT_RGB565, PIXMAN_r5g6b5},
	{DRM_FORMAT_BGR565, PIXMAN_b5g6r5},
	{DRM_FORMAT_ARGB2101010, PIXMAN_a2r10g10b10},
	{DRM_FORMAT_XRGB2101010, PIXMAN_x2r10g10b10},
	{DRM_FORMAT_ABGR2101010, PIXMAN_a2b10g10r10},
	{DRM_FORMAT_XBGR2101010, PIXMAN_x2b10g10r10},
#else
	{DRM_FORMAT_ARGB8888, PIXMAN_b8g8r8a8},
	{DRM_FORMAT_XRGB8888, PIXMAN_b8g8r8x8},
	{DRM_FORMAT_ABGR8888, PIXMAN_r8g8b8a8},
	{DRM_FORMAT_XBGR8888, PIXMAN_r8g8b8x8},
#endif
	{0},
};

pixman_format_code_t picture_format_of(uint32_t drm)
{
	const struct picture_format *format = picture_formats;
	while (format->drm && format->drm != drm) {
		format++;
	}
	return format->pixman;
}

bool picture_open(struct picture *picture, struct wlr_buffer *buffer, uint32_t access)
{
	void *data = NULL;
	uint32_t drm = 0;
	size_t stride = 0;
	if (!wlr_buffer_begin_data_ptr_access(buffer, access, &data, &drm, &stride)) {
		return false;
	}
	*picture = (struct picture){.plane = {data, (ptrdiff_t)stride},
	                            .width = buffer->width,
	                            .height = buffer->height,
	                            .format = picture_format_of(drm)};
	if (!picture->format || stride % sizeof(uint32_t) != 0) {
		wlr_buffer_end_data_ptr_access(buffer);
		return false;
	}
	return true;
}

pixman_image_t *picture_wrap(const struct picture *picture)
{
	return pixman_image_create_bits_no_clear(picture->format, picture->width, picture->height,
	                                         (void *)picture->plane.pixels,
	                                         (int)picture->plane.stride);
}
