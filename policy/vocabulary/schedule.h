/* The hours of a week in which a display is on. Minutes count from Monday at 00:00. */
#pragma once

#include <stdint.h>

enum {
	SCHEDULE_DAY = 24 * 60,
	SCHEDULE_WEEK = 7 * SCHEDULE_DAY,
};

/* All zero is never. */
struct schedule {
	uint8_t minutes[SCHEDULE_WEEK / 8]; /* a bit for each */
};

/* What goes past the end of the week is at its start. */
void schedule_add(struct schedule *schedule, int start, int length);

bool schedule_has(const struct schedule *schedule, int minute);

/* How many minutes from the start of this one until the answer changes, or else a week. */
int schedule_steady_for(const struct schedule *schedule, int minute);
