/*
 * Keeps pictures of layers that stand still while others around them change: several of them
 * flattened into one, or one that is turned or scaled. Time is in ms, and is passed in.
 */
#pragma once

#include "compositor/renderer/plan.h"

enum {
	STILLS_MAX = 32,
	STILLS_MAX_FRAMES = 4, /* together they are at most so many times as large as the frame */
	STILLS_IDLE_MS = 1000, /* one that has not been drawn for so long is freed */
	STILLS_SIGHTINGS = 256,
};

/* Its owner zeroes it, and in the end sweeps it at INT64_MAX. */
struct stills {
	struct still *kept[STILLS_MAX]; /* with gaps */
	size_t bytes;
	uint64_t ids;
	struct sighting {
		struct look look;
		uint64_t id;
		int64_t seen_at;
		int age;
	} sightings[STILLS_SIGHTINGS];
};

/* Sets the id and the age of a layer that is about to be drawn. */
void stills_recognise(struct stills *stills, struct layer *layer, int64_t now);

/*
 * Replaces runs of a cell's layers with pictures of them, and returns how many layers are left.
 * What those pictures lack goes into the plan, which then has to be drawn.
 */
int stills_substitute(struct stills *stills, struct plan *plan, const struct picture *frame,
                      pixman_box32_t box, const struct layer **stack, int count, int64_t now);

void stills_sweep(struct stills *stills, int64_t now);
