#include "shell/clock.h"

#include <errno.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

#include "shell/label.h"

#define MINUTE 60

struct clock {
	struct fanlight_view *date, *time;
	int fd;
	struct fanlight_source *watch;
};

static void show(struct fanlight_view *label, const char *text)
{
	g_autofree char *converted = g_locale_to_utf8(text, -1, NULL, NULL, NULL);
	label_set(label, converted);
}

/* An absolute time on the real-time clock also passes during suspend. Setting it clears `fd`. */
static void tick(void *data)
{
	struct clock *clock = data;
	time_t now = g_get_real_time() / G_USEC_PER_SEC;
	struct itimerspec next = {.it_value.tv_sec = now - now % MINUTE + MINUTE};
	if (timerfd_settime(clock->fd, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &next, NULL) != 0 &&
	    errno == ECANCELED) {
		tick(clock);
		return;
	}
	struct tm local = {0};
	tzset();
	localtime_r(&now, &local);
	char text[128];
	show(clock->date, strftime(text, sizeof(text), "%a %e %b", &local) ? text : "");
	show(clock->time, strftime(text, sizeof(text), "%H:%M", &local) ? text : "");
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
	clock->time = label_add(row, FANLIGHT_TEXT_BODY, 1);
	clock->fd = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC | TFD_NONBLOCK);
	clock->watch = fanlight_watch_create(context, clock->fd, tick, clock);
	tick(clock);
	return clock;
}

void clock_destroy(struct clock *clock)
{
	fanlight_source_destroy(clock->watch);
	close(clock->fd);
	g_free(clock);
}
