/* Windows that fill a 1280x720 output and redraw at every frame. Each reports `cpu` for a frame. */
#pragma once

#include "tests/bench/subject.h"

void frames_opaque(struct subject *subject, int unused);
void frames_captured(struct subject *subject, int unused);

/* Eight translucent windows, of which so many redraw, from the top down. */
void frames_stacked(struct subject *subject, int redrawing);

void frames_scaled(struct subject *subject, int unused);
void frames_turned(struct subject *subject, int unused);

/* These take the output as it is after `wlr-randr` has turned it, or given it a scale of 1.5. */
void frames_on_turned_output(struct subject *subject, int turn_it);
void frames_at_fractional_scale(struct subject *subject, int unused);

/* A window redraws under a dim and a dialog that stand still. */
void frames_dimmed(struct subject *subject, int unused);

/* Only the opacity of one window over another changes. */
void frames_fading(struct subject *subject, int unused);
