/* Draws a buffer of the scene as a pose of the policy says. */
#pragma once

#include <wlr/types/wlr_scene.h>

#include "policy/showing/motion.h"

/* How often a motion moves on when no display asks for frames, in ms. */
#define POSE_TICK 16

/* `box` is where the buffer belongs at rest, in the layout, and `opacity` its own. */
void pose_buffer(struct wlr_scene_buffer *buffer, struct wlr_fbox box, double opacity,
                 const struct pose *pose);
