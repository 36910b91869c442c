/* Draws an output's part of the scene once more, for those who may look at it. */
#pragma once

#include "compositor/output.h"

struct capture {
	int width, height; /* in the output's pixels, upright */
	uint32_t *pixels; /* XRGB, in rows without padding; the caller frees them */
};

bool capture_output(struct capture *capture, struct output *output);
