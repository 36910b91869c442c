/*
 * Which windows animate as they come and go, for how long, and how they look meanwhile. A motion
 * changes only the picture: no frame, focus or touch waits for one.
 */
#pragma once

#include "policy/state/state.h"

/* A point p of the window's picture is drawn at p * zoom + (x, y), in screen coordinates. */
struct pose {
	double opacity, zoom, x, y;
	double dim_opacity; /* of the window's dim, which never moves */
};

#define POSE_AT_REST ((struct pose){.opacity = 1, .zoom = 1, .dim_opacity = 1})

/* A copy of a window's motion stays good for these after the window has gone. */
bool motion_runs(const struct policy *policy, const struct motion *motion, int64_t now);
struct pose motion_pose(const struct policy *policy, const struct motion *motion, int64_t now);

/*
 * Starts the exits of a window that is about to lose its buffer, and of its sub-windows, while
 * there is still a picture to take. Returns whether the host has to settle.
 */
bool motion_leave(struct window *window, int64_t now);

/* Lets a window go with no exit, because its surface is about to show another. */
void motion_forgo(struct window *window);

/* Ends every exit at once, because what was on screen a moment ago may be seen no longer. */
void motion_cut(struct policy *policy);

/* Starts the motions of the windows that have changed, and marks those that leave CHANGE_EXIT. */
void motion_settle(struct policy *policy, int64_t now);
