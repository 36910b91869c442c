#include "compositor/x11/x11_watchdog.h"

#include <errno.h>
#include <signal.h>
#include <sys/socket.h>
#include <time.h>

#include "compositor/clients/connection.h"

/* Ticks merge while we are stopped or swapped out, so such a pause counts as one. */
#define TICK_MS 250
#define PATIENCE_TICKS 12

struct x11_watchdog {
	struct server *server;
	timer_t timer;
	bool has_timer;
	struct wl_event_source *idle; /* while it watches */
	volatile sig_atomic_t fd, ticks;
	struct hook hooks[1];
};

/* Whatever xcb is waiting for fails at once on a socket that has been shut down. */
static void handle_tick(int number, siginfo_t *info, void *context)
{
	struct x11_watchdog *watchdog = info->si_value.sival_ptr;
	int saved = errno;
	if (info->si_code == SI_TIMER && ++watchdog->ticks == PATIENCE_TICKS) {
		shutdown(watchdog->fd, SHUT_RDWR);
	}
	errno = saved;
}

static void set_timer(struct x11_watchdog *watchdog, long ms)
{
	struct timespec period = {.tv_nsec = ms * 1000000};
	timer_settime(watchdog->timer, 0, &(struct itimerspec){period, period}, NULL);
}

static void handle_idle(void *data)
{
	struct x11_watchdog *watchdog = data;
	struct wl_client *xwayland = watchdog->server->x11.client;
	set_timer(watchdog, 0);
	watchdog->idle = NULL;
	if (watchdog->ticks >= PATIENCE_TICKS && xwayland) {
		connection_cut_off(xwayland, "the X server has held up the session for %d ms",
		                   PATIENCE_TICKS * TICK_MS);
	}
}

void x11_watchdog_watch(struct x11_watchdog *watchdog, int fd)
{
	if (!watchdog->idle &&
	    (watchdog->idle = wl_event_loop_add_idle(watchdog->server->loop, handle_idle, watchdog))) {
		watchdog->fd = fd;
		watchdog->ticks = 0;
		set_timer(watchdog, TICK_MS);
	}
}

static void finish(void *part)
{
	struct x11_watchdog *watchdog = part;
	if (watchdog->idle) {
		wl_event_source_remove(watchdog->idle);
	}
	if (watchdog->has_timer) {
		timer_delete(watchdog->timer);
	}
}

struct x11_watchdog *x11_watchdog_create(struct server *server)
{
	struct x11_watchdog *watchdog = SERVER_ADD_PART(server, struct x11_watchdog, finish);
	struct sigaction action = {.sa_sigaction = handle_tick, .sa_flags = SA_SIGINFO | SA_RESTART};
	if (!watchdog || sigaction(SIGRTMIN, &action, NULL) != 0) {
		return NULL;
	}
	struct sigevent event = {
		.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGRTMIN, .sigev_value.sival_ptr = watchdog};
	watchdog->server = server;
	watchdog->has_timer = timer_create(CLOCK_MONOTONIC, &event, &watchdog->timer) == 0;
	return watchdog->has_timer ? watchdog : NULL;
}
