#include "client/atspi/pump.h"

#include <glib.h>
#include <sys/epoll.h>
#include <sys/timerfd.h>
#include <unistd.h>

/* So that a flood of calls leaves the app time to draw. */
#define STEPS_PER_TURN 32

struct pump {
	/* The timer is not the loop's, since starting one of those makes for another turn. */
	int epoll_fd, timer_fd;
	struct fanlight_source *watch;
	GPollFD *polled;
	int count, capacity;
};

static void run(void *data)
{
	for (int i = 0; i < STEPS_PER_TURN && g_main_context_iteration(NULL, FALSE); i++) {
	}
}

static bool watch(const struct pump *pump, int operation, int fd, uint32_t events)
{
	return epoll_ctl(pump->epoll_fd, operation, fd, &(struct epoll_event){.events = events}) == 0;
}

/* Returns the time-out in ms, or -1. */
static int query(struct pump *pump)
{
	GMainContext *context = g_main_context_default();
	int priority = 0, timeout = -1;
	g_main_context_acquire(context);
	bool ready = g_main_context_prepare(context, &priority);
	while ((pump->count = g_main_context_query(context, priority, &timeout, pump->polled,
	                                           pump->capacity)) > pump->capacity) {
		pump->capacity = pump->count;
		pump->polled = g_renew(GPollFD, pump->polled, pump->capacity);
	}
	g_main_context_release(context);
	return ready ? 0 : timeout;
}

void pump_arm(struct pump *pump)
{
	for (int i = 0; i < pump->count; i++) {
		watch(pump, EPOLL_CTL_DEL, pump->polled[i].fd, 0);
	}
	int64_t ms = query(pump);
	for (int i = 0; i < pump->count; i++) {
		/* GLib, poll() and epoll number their events alike. */
		watch(pump, EPOLL_CTL_ADD, pump->polled[i].fd, pump->polled[i].events);
	}
	struct itimerspec when = {0};
	if (ms >= 0) {
		when.it_value = (struct timespec){ms / 1000, ms % 1000 * 1000000 + 1};
	}
	timerfd_settime(pump->timer_fd, 0, &when, NULL);
}

struct pump *pump_create(struct fanlight_app *app)
{
	struct pump *pump = g_new0(struct pump, 1);
	pump->epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	pump->timer_fd = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK);
	if (watch(pump, EPOLL_CTL_ADD, pump->timer_fd, EPOLLIN)) {
		pump->watch =
			fanlight_watch_create(fanlight_app_get_context(app), pump->epoll_fd, run, NULL);
	}
	if (!pump->watch) {
		g_clear_pointer(&pump, pump_destroy);
	}
	return pump;
}

void pump_destroy(struct pump *pump)
{
	fanlight_source_destroy(pump->watch);
	close(pump->timer_fd);
	close(pump->epoll_fd);
	g_free(pump->polled);
	g_free(pump);
}
