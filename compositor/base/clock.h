/* The policy's time in ms, which a test harness may freeze and move, and alarms that go by it. */
#pragma once

#include <time.h>
#include <wayland-server-core.h>

#include "policy/state/state.h"

/* Rings once. Its owner zeroes it, and sets `ring`. */
struct alarm {
	void (*ring)(struct alarm *alarm); /* may change the policy; may be NULL */
	int64_t time;
	struct wl_list link; /* clock.alarms while it is set */
};

struct clock {
	bool frozen;
	int64_t offset; /* from the monotonic clock or, when frozen, from zero */
	int64_t deadline; /* what `timer` is set for */
	struct wl_event_source *timer;
	struct wl_list alarms;
	void (*tick)(void *data);
	void *data;
};

/* `tick` is called after alarms have rung, and after the clock has been set. */
bool clock_init(struct clock *clock, struct wl_event_loop *loop, void (*tick)(void *data),
                void *data);
void clock_finish(struct clock *clock);

int64_t clock_now(const struct clock *clock);
void clock_set(struct clock *clock, int64_t now, bool frozen);

/* TIME_NEVER takes the alarm off, which its owner must do before it goes. */
void clock_set_alarm(struct clock *clock, struct alarm *alarm, int64_t time);

/* One of the system's clocks, in ms. */
int64_t clock_read(clockid_t id);

/* The real time in ms, as input events carry it. */
uint32_t clock_event_time(void);
