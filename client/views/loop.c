#include "client/views/loop.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "client/core/error.h"

#define EVENTS_PER_TURN 32

struct fanlight_source {
	struct object object;
	int fd;
	bool is_timer;
	fanlight_func func;
	void *data;
};

/* A signal handler has no argument by which to find its app. */
static struct fanlight_app *_Atomic signalled_app;

static bool watch(struct fanlight_app *app, int operation, int fd, uint32_t events, void *source)
{
	struct epoll_event event = {.events = events, .data.ptr = source};
	return epoll_ctl(app->epoll_fd, operation, fd, &event) == 0;
}

static void finish_source(struct object *object)
{
	struct fanlight_source *source = (struct fanlight_source *)object;
	watch(object->app, EPOLL_CTL_DEL, source->fd, 0, NULL);
	if (source->is_timer && source->fd >= 0) {
		close(source->fd);
	}
}

static struct fanlight_source *create_source(struct fanlight_context *context, bool is_timer,
                                             int fd, fanlight_func func, void *data)
{
	struct fanlight_source *source = object_create(context, sizeof(*source), finish_source);
	if (!source) {
		return NULL;
	}
	source->is_timer = is_timer;
	source->fd = is_timer ? timerfd_create(CLOCK_BOOTTIME, TFD_CLOEXEC | TFD_NONBLOCK) : fd;
	source->func = func;
	source->data = data;
	if (!func || !watch(source->object.app, EPOLL_CTL_ADD, source->fd, EPOLLIN, source)) {
		object_complain(source, func ? "the descriptor is not open, or is watched already"
		                             : "a timer or a watch needs a function");
		source->fd = is_timer ? source->fd : -1;
		object_destroy(source);
		return NULL;
	}
	return source;
}

struct fanlight_source *fanlight_timer_create(struct fanlight_context *context, fanlight_func func,
                                              void *data)
{
	return create_source(context, true, -1, func, data);
}

struct fanlight_source *fanlight_watch_create(struct fanlight_context *context, int fd,
                                              fanlight_func func, void *data)
{
	return create_source(context, false, fd, func, data);
}

void fanlight_timer_start(struct fanlight_source *timer, int64_t ms)
{
	struct itimerspec when = {0};
	if (ms >= 0) {
		/* The extra nanosecond keeps 0 ms from meaning "never". */
		when.it_value = (struct timespec){ms / 1000, ms % 1000 * 1000000 + 1};
	}
	if (object_enter(timer) && timer->is_timer) {
		timerfd_settime(timer->fd, 0, &when, NULL);
	}
}

void fanlight_source_destroy(struct fanlight_source *source)
{
	if (object_enter(source)) {
		object_destroy(source);
	}
}

bool fanlight_app_post(struct fanlight_app *app, fanlight_func func, void *data)
{
	struct object_post *post = app && func ? malloc(sizeof(*post)) : NULL;
	if (post) {
		post->func = func;
		post->data = data;
		object_post(app, post);
	}
	return post;
}

static void run_posts(struct fanlight_app *app, bool functions_too)
{
	struct wl_list posts;
	wl_list_init(&posts);
	pthread_mutex_lock(&app->posts_lock);
	wl_list_insert_list(&posts, &app->posts);
	wl_list_init(&app->posts);
	pthread_mutex_unlock(&app->posts_lock);

	struct object_post *post, *next;
	wl_list_for_each_safe (post, next, &posts, link) {
		if (post->func && functions_too) {
			post->func(post->data);
		} else if (!post->func && app->on_error) {
			app->on_error(app->error_data, post->mistake);
		} else if (!post->func) {
			fprintf(stderr, "%s: %s\n", app->id, post->mistake->message);
		}
		free(post);
	}
}

static void run_sources(struct fanlight_app *app)
{
	struct epoll_event events[EVENTS_PER_TURN];
	int count = epoll_wait(app->epoll_fd, events, EVENTS_PER_TURN, 0);
	for (int i = 0; i < count; i++) {
		struct fanlight_source *source = events[i].data.ptr;
		uint64_t expirations = 0;
		if (source && !source->object.dead &&
		    (!source->is_timer || read(source->fd, &expirations, sizeof(expirations)) > 0)) {
			source->func(source->data);
		}
	}
}

static void read_display(struct wl_display *display)
{
	while (wl_display_prepare_read(display) != 0) {
		if (wl_display_dispatch_pending(display) < 0) {
			return;
		}
	}
	wl_display_read_events(display);
	wl_display_dispatch_pending(display);
}

static void run_ticks(struct fanlight_app *app)
{
	/* A call that waited for the compositor may have left events in the queue. */
	wl_display_dispatch_pending(app->display);
	app->stirred = false;
	struct object *object;
	wl_list_for_each (object, &app->tickers, tick_link) {
		if (!object->dead) {
			object->tick(object);
		}
	}
	if (app->observer) {
		app->observer->end_turn();
	}
	if (app->stirred) {
		object_wake(app);
	}
}

bool fanlight_app_dispatch(struct fanlight_app *app, struct fanlight_error *error)
{
	if (!object_check(app, error)) {
		return false;
	}
	if (app->in_turn) {
		return error_invalid(error, "the loop cannot run inside one of its own callbacks");
	}
	app->in_turn = true;
	eventfd_read(app->wake_fd, &(eventfd_t){0});
	run_posts(app, true);
	read_display(app->display);
	run_sources(app);
	run_ticks(app);
	if (app->activity_ended && wl_list_empty(&app->roots)) {
		app->quitting = true;
	}
	app->activity_ended = false;
	object_free_dead(app);
	app->in_turn = false;

	bool clogged = wl_display_flush(app->display) < 0 && errno == EAGAIN;
	watch(app, EPOLL_CTL_MOD, wl_display_get_fd(app->display), EPOLLIN | (clogged ? EPOLLOUT : 0),
	      NULL);
	int failure = wl_display_get_error(app->display);
	return !failure ||
	       error_set(error, FANLIGHT_RESULT_DISCONNECTED, FANLIGHT_REASON_NONE,
	                 "the connection to the compositor has failed: %s", strerror(failure));
}

int fanlight_app_get_fd(const struct fanlight_app *app)
{
	return app ? app->epoll_fd : -1;
}

void fanlight_app_quit(struct fanlight_app *app)
{
	if (app) {
		app->quitting = true;
		object_wake(app);
	}
}

bool fanlight_app_is_quitting(const struct fanlight_app *app)
{
	return !app || app->quitting;
}

static void handle_signal(int number)
{
	int saved = errno;
	fanlight_app_quit(signalled_app);
	errno = saved;
}

static void swap_signal_handlers(void (*from)(int), void (*to)(int))
{
	static const int numbers[] = {SIGINT, SIGTERM};
	for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
		struct sigaction action;
		if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == from) {
			action = (struct sigaction){.sa_handler = to, .sa_flags = SA_RESTART};
			sigaction(numbers[i], &action, NULL);
		}
	}
}

bool fanlight_app_run(struct fanlight_app *app, struct fanlight_error *error)
{
	if (!object_check(app, error)) {
		return false;
	}
	bool owns_signals =
		atomic_compare_exchange_strong(&signalled_app, &(struct fanlight_app *){NULL}, app);
	if (owns_signals) {
		swap_signal_handlers(SIG_DFL, handle_signal);
	}
	bool ok = true;
	while ((ok = fanlight_app_dispatch(app, error)) && !atomic_exchange(&app->quitting, false)) {
		poll(&(struct pollfd){.fd = app->epoll_fd, .events = POLLIN}, 1, -1);
	}
	if (owns_signals) {
		swap_signal_handlers(handle_signal, SIG_DFL);
		signalled_app = NULL;
	}
	return ok;
}

bool loop_init(struct fanlight_app *app)
{
	pthread_mutex_init(&app->posts_lock, NULL);
	wl_list_init(&app->posts);
	wl_list_init(&app->tickers);
	wl_list_init(&app->graveyard);
	app->epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	app->wake_fd = eventfd(1, EFD_CLOEXEC | EFD_NONBLOCK);
	return watch(app, EPOLL_CTL_ADD, app->wake_fd, EPOLLIN, NULL) &&
	       watch(app, EPOLL_CTL_ADD, wl_display_get_fd(app->display), EPOLLIN, NULL);
}

void loop_finish(struct fanlight_app *app)
{
	while (!wl_list_empty(&app->posts)) {
		run_posts(app, false);
	}
	object_free_dead(app);
	close(app->wake_fd);
	close(app->epoll_fd);
	pthread_mutex_destroy(&app->posts_lock);
}
