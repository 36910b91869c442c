/*
 * Draws an output's part of the scene once more, with secure windows in black. Every picture that
 * leaves the compositor comes from here, never from what the output itself shows.
 */
#pragma once

#include <wlr/util/box.h>

#include "compositor/outputs/output.h"

struct capture_spec {
	struct wlr_box area; /* from capture_area(), and not empty */
	enum wl_output_transform transform; /* the output's for its own orientation, or none */
	bool cursor;
};

struct capture {
	int width, height;
	uint32_t *pixels; /* XRGB, in rows without padding; the caller frees them */
};

/* The output's upright pixels within a region in its logical coordinates, or all for NULL. */
struct wlr_box capture_area(struct output *output, const struct wlr_box *region);

/* The size that the picture will have. */
void capture_size(const struct capture_spec *spec, int *width, int *height);

bool capture_take(struct capture *capture, struct output *output, const struct capture_spec *spec);

/* All of it, upright and without the cursor. */
bool capture_output(struct capture *capture, struct output *output);
