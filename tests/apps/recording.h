/* Records the screen with wf-recorder: each frame that differs, small but with exact colours. */
#pragma once

#include "tests/fixture/picture.h"

/* Returns once it has its first frames. This parks the pointer on the bar. */
struct recording *recording_start(void);

void recording_stop(struct recording *recording);

/* Reads the next frame of one that has stopped, or returns false at the end. */
bool recording_next(struct recording *recording, struct picture *frame);
