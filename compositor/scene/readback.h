/* Gets a capture into memory: ours, or a client's. */
#pragma once

#include "compositor/scene/capture.h"

#define CAPTURE_PIXEL_SIZE 4

struct capture {
	int width, height;
	uint32_t *pixels; /* in rows without padding; the caller frees them */
};

/* The DRM format that the renderer reads back best, of 8 bits a colour. 0 on failure. */
uint32_t readback_format(struct output *output);

/* `format` is from readback_format(). */
bool readback_take(struct capture *capture, const struct capture_spec *spec, uint32_t format);

/* The same in XRGB, whatever the renderer prefers. */
bool readback_take_rgb(struct capture *capture, const struct capture_spec *spec);

/* Brings a part of a client's buffer up to date. It has the picture's size, and that format. */
bool readback_fill(const struct capture_spec *spec, struct wlr_buffer *buffer, struct wlr_box part);
