#include "compositor/outputs/retry.h"

#define FIRST_DELAY 50 /* ms */
#define MAX_DOUBLINGS 10 /* to nearly a minute */

void retry_later(struct retry *retry, struct clock *clock)
{
	if (!retry->alarm.link.next) {
		clock_set_alarm(clock, &retry->alarm, clock_now(clock) + (FIRST_DELAY << retry->failures));
		retry->failures += retry->failures < MAX_DOUBLINGS;
	}
}

void retry_now(struct retry *retry, struct clock *clock)
{
	retry->failures = 0;
	clock_set_alarm(clock, &retry->alarm, clock_now(clock));
}

void retry_stop(struct retry *retry, struct clock *clock)
{
	retry->failures = 0;
	if (retry->alarm.link.next) {
		clock_set_alarm(clock, &retry->alarm, TIME_NEVER);
	}
}
