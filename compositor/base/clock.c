#include "compositor/base/clock.h"

int64_t clock_read(clockid_t id)
{
	struct timespec now;
	clock_gettime(id, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

uint32_t clock_event_time(void)
{
	return (uint32_t)clock_read(CLOCK_MONOTONIC);
}

int64_t clock_now(const struct clock *clock)
{
	return clock->offset + (clock->frozen ? 0 : clock_read(CLOCK_MONOTONIC));
}

static struct alarm *next_alarm(struct clock *clock)
{
	struct alarm *alarm, *next = NULL;
	wl_list_for_each (alarm, &clock->alarms, link) {
		next = !next || alarm->time < next->time ? alarm : next;
	}
	return next;
}

static void arm_timer(struct clock *clock)
{
	const struct alarm *alarm = next_alarm(clock);
	int64_t deadline = alarm ? alarm->time : TIME_NEVER;
	if (clock->frozen && deadline > clock_now(clock)) {
		deadline = TIME_NEVER;
	}
	if (deadline != clock->deadline) {
		clock->deadline = deadline;
		int delay = deadline == TIME_NEVER ? 0 : clamp(deadline - clock_now(clock), 1, INT32_MAX);
		wl_event_source_timer_update(clock->timer, delay);
	}
}

void clock_set_alarm(struct clock *clock, struct alarm *alarm, int64_t time)
{
	if (alarm->link.next) {
		wl_list_remove(&alarm->link);
	}
	alarm->time = time;
	if (time != TIME_NEVER) {
		wl_list_insert(&clock->alarms, &alarm->link);
	}
	arm_timer(clock);
}

static int handle_timer(void *data)
{
	struct clock *clock = data;
	int64_t now = clock_now(clock);
	clock->deadline = 0;
	for (struct alarm *alarm; (alarm = next_alarm(clock)) && alarm->time <= now;) {
		wl_list_remove(&alarm->link);
		if (alarm->ring) {
			alarm->ring(alarm);
		}
	}
	clock->tick(clock->data);
	arm_timer(clock);
	return 0;
}

void clock_set(struct clock *clock, int64_t now, bool frozen)
{
	clock->frozen = frozen;
	clock->offset = now - (frozen ? 0 : clock_read(CLOCK_MONOTONIC));
	handle_timer(clock);
}

bool clock_init(struct clock *clock, struct wl_event_loop *loop, void (*tick)(void *data),
                void *data)
{
	*clock = (struct clock){.deadline = TIME_NEVER, .tick = tick, .data = data};
	wl_list_init(&clock->alarms);
	clock->timer = wl_event_loop_add_timer(loop, handle_timer, clock);
	return clock->timer;
}

void clock_finish(struct clock *clock)
{
	if (clock->timer) {
		wl_event_source_remove(clock->timer);
	}
}
