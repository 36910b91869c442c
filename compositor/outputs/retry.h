/* Tries again what a device has refused: soon at first, then ever more seldom. */
#pragma once

#include "compositor/base/clock.h"

/* Its owner zeroes it, sets `alarm.ring`, and calls retry_stop() before it goes. */
struct retry {
	struct alarm alarm;
	int failures; /* in a row */
};

/* Counts a failure and sets the alarm, unless that is set already. */
void retry_later(struct retry *retry, struct clock *clock);

/* Forgets the failures, and rings as soon as the current event is done with. */
void retry_now(struct retry *retry, struct clock *clock);

void retry_stop(struct retry *retry, struct clock *clock);
