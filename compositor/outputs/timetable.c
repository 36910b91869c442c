#include "compositor/outputs/timetable.h"

#include <sys/timerfd.h>
#include <unistd.h>

#include "compositor/files/watch.h"
#include "policy/showing/power.h"

struct timetable {
	struct server *server;
	int timer; /* on the wall clock: it counts through a suspend, and rings if that clock is set */
	struct wl_event_source *source;
	struct watch *zone; /* NULL until there is a schedule */
	struct alarm alarm; /* the harness's, in place of the timer */
	int64_t lead; /* of the harness's date over the server's clock, in ms */
	bool dated; /* the harness has set that */
	struct hook hooks[2];
};

static long zone_offset_at(time_t date)
{
	struct tm local = {0};
	localtime_r(&date, &local);
	return local.tm_gmtoff;
}

/* The moment at which daylight saving begins or ends, if that is before `to`; or else `to`. */
static time_t stop_at_shift(time_t from, time_t to)
{
	long offset = zone_offset_at(from);
	while (to - from > 1) {
		time_t middle = from + (to - from) / 2;
		*(zone_offset_at(middle) == offset ? &from : &to) = middle;
	}
	return to;
}

/* 0 is never. */
static void wake_at(struct timetable *timetable, time_t date)
{
	struct server *server = timetable->server;
	if (server->options.harness) {
		clock_set_alarm(&server->clock, &timetable->alarm,
		                date ? (int64_t)date * 1000 - timetable->lead : TIME_NEVER);
	} else {
		timerfd_settime(timetable->timer, date ? TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET : 0,
		                &(struct itimerspec){.it_value.tv_sec = date}, NULL);
	}
}

static void follow_and_settle(void *data);

static void follow(void *data)
{
	struct timetable *timetable = data;
	struct server *server = timetable->server;
	int64_t ms =
		server->options.harness ? server_now(server) + timetable->lead : clock_read(CLOCK_REALTIME);
	time_t now = ms / 1000, next = 0;
	struct tm local = {0};
	tzset();
	localtime_r(&now, &local);
	int minute = (local.tm_wday + 6) % 7 * SCHEDULE_DAY + local.tm_hour * 60 + local.tm_min;
	list_each (display, &server->policy->displays, struct display, link) {
		const struct schedule *schedule =
			config_outputs_schedule(&server->options.config->outputs, display->name);
		power_follow_schedule(server->policy, display, schedule, minute);
		if (schedule) {
			time_t change = now - local.tm_sec % 60 + 60L * schedule_steady_for(schedule, minute);
			next = next ? earlier(next, change) : change;
		}
	}
	/* The shell's clock is to hear of each new minute. */
	wake_at(timetable, timetable->dated ? now - now % 60 + 60
	                   : next           ? stop_at_shift(now, next)
	                                    : 0);
	if (next && !timetable->zone) {
		timetable->zone =
			watch_create(server->loop, "/etc/localtime", follow_and_settle, timetable);
	}
}

static void follow_and_settle(void *data)
{
	follow(data);
	server_settle(((struct timetable *)data)->server);
}

void timetable_set_date(struct timetable *timetable, time_t date)
{
	timetable->lead = (int64_t)date * 1000 - server_now(timetable->server);
	timetable->dated = true;
	follow_and_settle(timetable);
}

time_t timetable_test_date(const struct timetable *timetable)
{
	const struct server *server = timetable->server;
	return timetable->dated || server->clock.frozen ? (server_now(server) + timetable->lead) / 1000
	                                                : -1;
}

/* Setting the timer again clears it, so there is nothing to read. */
static int handle_timer(int fd, uint32_t mask, void *timetable)
{
	follow_and_settle(timetable);
	return 0;
}

static void handle_alarm(struct alarm *alarm)
{
	struct timetable *timetable = wl_container_of(alarm, timetable, alarm);
	follow(timetable);
}

static void handle_display(void *timetable, void *data)
{
	follow(timetable);
}

static void handle_config(void *timetable, void *data)
{
	follow_and_settle(timetable);
}

static void finish(void *part)
{
	struct timetable *timetable = part;
	clock_set_alarm(&timetable->server->clock, &timetable->alarm, TIME_NEVER);
	watch_destroy(timetable->zone);
	if (timetable->source) {
		wl_event_source_remove(timetable->source);
	}
	if (timetable->timer >= 0) {
		close(timetable->timer);
	}
}

bool timetable_start(struct server *server)
{
	struct timetable *timetable = SERVER_ADD_PART(server, struct timetable, finish);
	if (!timetable) {
		return false;
	}
	server->timetable = timetable;
	timetable->server = server;
	timetable->alarm.ring = handle_alarm;
	timetable->lead = clock_read(CLOCK_REALTIME) - server_now(server);
	timetable->timer = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC | TFD_NONBLOCK);
	timetable->source = wl_event_loop_add_fd(server->loop, timetable->timer, WL_EVENT_READABLE,
	                                         handle_timer, timetable);
	HOOK(timetable, &server->events.display_added, handle_display);
	HOOK(timetable, &server->events.config, handle_config);
	return timetable->source;
}
