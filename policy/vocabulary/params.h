/* A window's layout parameters, as its client sets them. */
#pragma once

#include <stdint.h>

#include "policy/base/rect.h"

enum {
	MATCH_PARENT = -1,
	WRAP_CONTENT = -2,
};

enum soft_input {
	SOFT_INPUT_UNSPECIFIED = 0x00,
	SOFT_INPUT_RESIZE = 0x10,
	SOFT_INPUT_PAN = 0x20,
	SOFT_INPUT_NOTHING = 0x30,
};

/* Fractions are in millionths, so that 0.8 is exactly 0.8. */
enum {
	FRACTION_ONE = 1000000
};

struct params {
	uint32_t type, flags, gravity;
	int width, height; /* pixels, MATCH_PARENT or WRAP_CONTENT */
	int x, y;
	int horizontal_margin, vertical_margin; /* fractions of the container */
	bool rtl;
	uint32_t alpha, dim_amount; /* fractions */
	enum soft_input soft_input_mode;
	bool hide_overlays;

	/* Only panels have these. */
	struct insets clearance; /* kept free inside the container */
	bool focus_on_demand; /* it has the keyboard only from when it opens or is touched */
	bool keeps_focus; /* the user cannot turn to a window below it */
	int zone; /* how much other windows keep clear of, at `zone_edge` */
	enum edge zone_edge;
	bool yields; /* to a fullscreen window */
};

#define PARAMS_DEFAULT \
	((struct params){.type = 2, \
	                 .width = MATCH_PARENT, \
	                 .height = MATCH_PARENT, \
	                 .alpha = FRACTION_ONE, \
	                 .dim_amount = FRACTION_ONE})

static inline bool params_same_geometry(const struct params *a, const struct params *b)
{
	return a->gravity == b->gravity && a->width == b->width && a->height == b->height &&
	       a->x == b->x && a->y == b->y && a->horizontal_margin == b->horizontal_margin &&
	       a->vertical_margin == b->vertical_margin;
}
