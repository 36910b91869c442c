/* Turns a gesture's screen coordinates into the offsets that keep a window under it. */
#pragma once

#include <fanlight/fanlight.h>

struct drag_axis {
	/* When the gesture began: */
	double contact;
	int32_t offset, edge;
};

/* Starts zeroed. */
struct drag {
	bool held;
	bool has_moved; /* in any gesture so far */
	int32_t id;
	struct drag_axis x, y;
};

/* Returns whether it changed params->x or params->y. */
bool drag_follow(struct drag *drag, const struct fanlight_gesture *gesture,
                 const struct fanlight_frame *frame, struct fanlight_params *params);
