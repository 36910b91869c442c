/*
 * Draws an output's part of the scene, or one window, once more, with secure windows in black.
 * Every picture that leaves the compositor comes from here, never from what the output itself
 * shows.
 */
#pragma once

#include <wlr/render/drm_format_set.h>
#include <wlr/util/box.h>

#include "compositor/outputs/output.h"

#define CAPTURE_PIXEL_SIZE 4

struct capture_spec {
	struct output *output;
	const struct window *window; /* to draw alone with its sub-windows, or NULL */
	struct wlr_box area; /* in the output's upright pixels, and not empty */
	enum wl_output_transform transform; /* the output's for its own orientation, or none */
	bool cursor;
};

struct capture {
	int width, height;
	uint32_t *pixels; /* in rows without padding; the caller frees them */
};

/* The output's upright pixels within a region in its logical coordinates, or all for NULL. */
struct wlr_box capture_area(struct output *output, const struct wlr_box *region);

/* Points the spec at the window as it is now, without its caption. False if it has no display. */
bool capture_aim_at(struct capture_spec *spec, const struct window *window);

/* The size that the picture will have. */
void capture_size(const struct capture_spec *spec, int *width, int *height);

/* The DRM format that the renderer reads back best, of 8 bits a colour. 0 on failure. */
uint32_t capture_read_format(struct output *output);

/* Changes whenever the picture may have, but not with what a secure window draws. It is cheap. */
uint64_t capture_fingerprint(const struct capture_spec *spec);

/* Draws straight into a buffer of the picture's size. */
bool capture_render(const struct capture_spec *spec, struct wlr_buffer *buffer);

/* `format` is from capture_read_format(). */
bool capture_take(struct capture *capture, const struct capture_spec *spec, uint32_t format);

/* The same in XRGB, whatever the renderer prefers. */
bool capture_take_rgb(struct capture *capture, const struct capture_spec *spec);
