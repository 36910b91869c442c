#include "shell/parts/clock.h"

#include <errno.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "shell/parts/label.h"

#define MINUTE 60
#define NARROWEST_WITH_DATE 600 /* of the display */

struct clock {
	clock_func func;
	void *data;
	int fd;
	struct fanlight_source *watch;
	struct fanlight_view *date, *time; /* the bar's */
};

static GList *clocks;
static int64_t fixed = -1;

int64_t clock_seconds(void)
{
	return fixed >= 0 ? fixed : g_get_real_time() / G_USEC_PER_SEC;
}

/* An absolute time on the real-time clock also passes during suspend. Setting it clears `fd`. */
static void tick(void *data)
{
	struct clock *clock = data;
	time_t now = clock_seconds();
	struct itimerspec next = {.it_value.tv_sec = fixed >= 0 ? 0 : now - now % MINUTE + MINUTE};
	if (timerfd_settime(clock->fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &next, NULL) != 0 &&
	    errno == ECANCELED) {
		tick(clock);
		return;
	}
	struct tm local = {0};
	tzset();
	localtime_r(&now, &local);
	g_autoptr(GDateTime) wall = g_date_time_new_utc(local.tm_year + 1900, local.tm_mon + 1,
	                                                local.tm_mday, local.tm_hour, local.tm_min, 0);
	if (wall) {
		clock->func(clock->data, wall);
	}
}

void clock_fix(int64_t seconds)
{
	fixed = seconds;
	for (GList *link = clocks; link; link = link->next) {
		tick(link->data);
	}
}

static struct clock *start(struct clock *clock, struct fanlight_context *context, clock_func func,
                           void *data)
{
	clock->func = func;
	clock->data = data;
	clock->fd = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC | TFD_NONBLOCK);
	clock->watch = fanlight_watch_create(context, clock->fd, tick, clock);
	clocks = g_list_prepend(clocks, clock);
	tick(clock);
	return clock;
}

struct clock *clock_start(struct fanlight_context *context, clock_func func, void *data)
{
	return start(g_new0(struct clock, 1), context, func, data);
}

static void show(void *data, GDateTime *now)
{
	const struct clock *clock = data;
	/* Translators: the date in the bar, in the codes of strftime(3). */
	g_autofree char *date = g_date_time_format(now, _("%a %-d %b"));
	g_autofree char *time = g_date_time_format(now, "%H:%M");
	fanlight_text_set(clock->date, date);
	label_set(clock->time, time);
}

static void fit_display(void *data, struct fanlight_view *date, enum fanlight_window_event event)
{
	int needed = label_scale(fanlight_view_get_context(date), NARROWEST_WITH_DATE);
	if (event == FANLIGHT_WINDOW_ATTACHED || event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		fanlight_view_set_visible(date, fanlight_view_get_display_metrics(date).width >= needed);
	}
}

struct clock *clock_create(struct fanlight_view *container)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	struct fanlight_view *row =
		fanlight_view_add(container, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 8));
	fanlight_view_set_padding(row, 6, 0, 8, 0);

	struct clock *clock = g_new0(struct clock, 1);
	clock->date = label_add(row, FANLIGHT_TEXT_BODY, 1);
	fanlight_text_set_color(clock->date, FANLIGHT_COLOR_MUTED);
	fanlight_view_on_window(clock->date, fit_display, NULL);
	clock->time = label_add(row, FANLIGHT_TEXT_BODY, 1);
	return start(clock, context, show, clock);
}

void clock_destroy(struct clock *clock)
{
	clocks = g_list_remove(clocks, clock);
	fanlight_source_destroy(clock->watch);
	close(clock->fd);
	g_free(clock);
}
