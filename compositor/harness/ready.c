#include "compositor/harness/ready.h"

#include <wlr/util/log.h>

/* In real time, since a test may freeze the server's clock. */
#define PATIENCE_MS 10000

struct wait {
	struct server *server;
	struct wl_listener settled;
};

static bool is_ready(const struct server *server)
{
	const struct shell_config *config = &server->options.config->shell;
	const struct policy *policy = server->policy;
	if (*config->command || policy->shell == SHELL_NONE) {
		return true;
	}
	list_each (display, &policy->displays, struct display, link) {
		if (config->bar && !display->private && display->taken.kept[BAR_STATUS].top == 0) {
			return false;
		}
	}
	return policy->shell == SHELL_RUNNING;
}

static void handle_settled(struct wl_listener *listener, void *data)
{
	struct wait *wait = wl_container_of(listener, wait, settled);
	if (is_ready(wait->server)) {
		wl_display_terminate(wait->server->display);
	}
}

static int give_up(void *display)
{
	wlr_log(WLR_ERROR, "The shell has not shown its bar; going on without it");
	wl_display_terminate(display);
	return 0;
}

void ready_await(struct server *server)
{
	if (is_ready(server)) {
		return;
	}
	struct wl_event_source *timer = wl_event_loop_add_timer(server->loop, give_up, server->display);
	if (!timer) {
		return;
	}
	wl_event_source_timer_update(timer, PATIENCE_MS);
	struct wait wait = {server, .settled.notify = handle_settled};
	wl_signal_add(&server->events.settled, &wait.settled);
	wl_display_run(server->display);
	wl_list_remove(&wait.settled.link);
	wl_event_source_remove(timer);
}
