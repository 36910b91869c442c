#include "tools/window/drag.h"

#include <math.h>

/* Offsets count away from the edge that gravity pulls to, so from the far edges they run back. */
static int horizontal_sign(const struct fanlight_params *params)
{
	const uint32_t relative = FANLIGHT_GRAVITY_START & ~FANLIGHT_GRAVITY_LEFT;
	bool mirrored =
		(params->gravity & relative) && params->layout_direction == FANLIGHT_LAYOUT_DIRECTION_RTL;
	uint32_t pull = params->gravity & FANLIGHT_GRAVITY_FILL_HORIZONTAL;
	return pull == (mirrored ? FANLIGHT_GRAVITY_LEFT : FANLIGHT_GRAVITY_RIGHT) ? -1 : 1;
}

static int vertical_sign(const struct fanlight_params *params)
{
	return (params->gravity & FANLIGHT_GRAVITY_FILL_VERTICAL) == FANLIGHT_GRAVITY_BOTTOM ? -1 : 1;
}

static int32_t offset_after(const struct drag_axis *axis, int sign, double distance)
{
	return (int32_t)fmax(INT32_MIN, fmin(INT32_MAX, axis->offset + sign * round(distance)));
}

static void begin(struct drag *drag, const struct fanlight_gesture *gesture,
                  const struct fanlight_frame *frame, const struct fanlight_params *params)
{
	int32_t x = params->x;
	int32_t y = params->y;
	if (drag->has_moved) {
		/* The display's edge may have stopped the frame while the offsets ran on. */
		x = offset_after(&drag->x, horizontal_sign(params), frame->x - drag->x.edge);
		y = offset_after(&drag->y, vertical_sign(params), frame->y - drag->y.edge);
	}
	drag->held = true;
	drag->id = gesture->id;
	drag->x = (struct drag_axis){gesture->x, x, frame->x};
	drag->y = (struct drag_axis){gesture->y, y, frame->y};
}

/* A modal window also gets the gestures that begin beside it. */
static bool is_inside(const struct fanlight_gesture *gesture, const struct fanlight_frame *frame)
{
	return gesture->x >= frame->x && gesture->x < frame->x + frame->width &&
	       gesture->y >= frame->y && gesture->y < frame->y + frame->height;
}

bool drag_follow(struct drag *drag, const struct fanlight_gesture *gesture,
                 const struct fanlight_frame *frame, struct fanlight_params *params)
{
	if (!drag->held) {
		if (gesture->phase == FANLIGHT_GESTURE_PHASE_DOWN && is_inside(gesture, frame)) {
			begin(drag, gesture, frame, params);
		}
		return false;
	}
	if (gesture->id != drag->id) {
		return false;
	}
	drag->held = gesture->phase == FANLIGHT_GESTURE_PHASE_MOVE;
	if (gesture->phase == FANLIGHT_GESTURE_PHASE_CANCEL) {
		return false;
	}
	int32_t x = offset_after(&drag->x, horizontal_sign(params), gesture->x - drag->x.contact);
	int32_t y = offset_after(&drag->y, vertical_sign(params), gesture->y - drag->y.contact);
	if (x == params->x && y == params->y) {
		return false;
	}
	params->x = x;
	params->y = y;
	drag->has_moved = true;
	return true;
}
