/* Draws a plan, and shares a large one among threads that last as long as that takes. */
#pragma once

#include "compositor/renderer/paint.h"

#define CREW_MAX 4

/* Its owner zeroes it, and may set `kernels`. */
struct crew {
	const struct kernels *kernels;
	struct easel *easels[CREW_MAX];
};

/* Draws the plan's jobs, which are within `height` rows. False if memory is short. */
bool crew_draw(struct crew *crew, const struct plan *plan, int height);

void crew_finish(struct crew *crew);
