/* Pixels in memory. */
#pragma once

#include <pixman.h>
#include <stddef.h>
#include <wlr/types/wlr_buffer.h>

#define PIXEL_SIZE 4 /* in the two formats that the kernels know */

/* A corner and the way to the next row, which may be back or nowhere. It need not be aligned. */
struct plane {
	uint8_t *pixels;
	ptrdiff_t stride;
};

/* It does not own its pixels. */
struct picture {
	struct plane plane;
	int x, y; /* where it lies, if it is drawn into */
	int width, height;
	pixman_format_code_t format;
};

struct picture_format {
	uint32_t drm;
	pixman_format_code_t pixman;
};

/* It ends with an empty row. */
extern const struct picture_format picture_formats[];

/* 0 if there is none. */
pixman_format_code_t picture_format_of(uint32_t drm);

/*
 * Begins the access that the caller ends with wlr_buffer_end_data_ptr_access(). Until then a client
 * that shrinks the buffer's file harms only its own picture, whichever thread reads it.
 */
bool picture_open(struct picture *picture, struct wlr_buffer *buffer, uint32_t access);

/* NULL on failure. The caller unrefs it. */
pixman_image_t *picture_wrap(const struct picture *picture);

static inline bool picture_suits_kernels(const struct picture *picture)
{
	return picture->format == PIXMAN_a8r8g8b8 || picture->format == PIXMAN_x8r8g8b8;
}

static inline struct plane plane_at(struct plane plane, ptrdiff_t x, ptrdiff_t y)
{
	return (struct plane){plane.pixels + y * plane.stride + x * PIXEL_SIZE, plane.stride};
}
