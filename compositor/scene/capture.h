/*
 * Draws an output's part of the scene, or one window, once more, with secure windows in black.
 * Every picture that leaves the compositor comes from here, never from what the output itself
 * shows: a window that claims to be opaque and is not can keep a secure one's pixels in there.
 */
#pragma once

#include <wlr/render/drm_format_set.h>
#include <wlr/util/box.h>

#include "compositor/outputs/output.h"

struct capture_spec {
	struct output *output;
	const struct window *window; /* to draw alone with its sub-windows, or NULL */
	struct wlr_box area; /* in the output's upright pixels, and not empty */
	enum wl_output_transform transform; /* the output's for its own orientation, or none */
	bool cursor;
};

/* What can be said of a picture without drawing it. */
struct capture_survey {
	uint64_t
		fingerprint; /* changes whenever it may have, but not with what a secure window draws */
	bool censored; /* something secure is in the scene, though perhaps not in the picture */
	struct wlr_box cursors; /* around those in the picture */
	uint64_t cursor_print; /* a fingerprint of them alone */
};

/* The output's upright pixels within a region in its logical coordinates, or all for NULL. */
struct wlr_box capture_area(struct output *output, const struct wlr_box *region);

/* Points the spec at the window as it is now, without its caption. False if it has no display. */
bool capture_aim_at(struct capture_spec *spec, const struct window *window);

/* The size that the picture will have. */
void capture_size(const struct capture_spec *spec, int *width, int *height);

/* It is cheap. */
struct capture_survey capture_survey(const struct capture_spec *spec);

/* Takes a box from the output's upright pixels to the picture's. False if it is not in there. */
bool capture_place(const struct capture_spec *spec, struct wlr_box *box);

/* The box around both, of which either may be empty. */
struct wlr_box capture_join(struct wlr_box a, struct wlr_box b);

/* Draws a part of the picture into a buffer of its size, which the renderer has to take. */
bool capture_render(const struct capture_spec *spec, struct wlr_buffer *buffer,
                    struct wlr_box part);
