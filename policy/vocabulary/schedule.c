#include "policy/vocabulary/schedule.h"

void schedule_add(struct schedule *schedule, int start, int length)
{
	for (int minute = start; minute < start + length; minute++) {
		schedule->minutes[minute % SCHEDULE_WEEK / 8] |= 1U << minute % 8;
	}
}

bool schedule_has(const struct schedule *schedule, int minute)
{
	return schedule->minutes[minute % SCHEDULE_WEEK / 8] >> minute % 8 & 1;
}

int schedule_steady_for(const struct schedule *schedule, int minute)
{
	int length = 1;
	while (length < SCHEDULE_WEEK &&
	       schedule_has(schedule, minute + length) == schedule_has(schedule, minute)) {
		length++;
	}
	return length;
}
