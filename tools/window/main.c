/* fanlight-window: opens one window from its arguments, and prints what happens to it. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "tools/common/text.h"
#include "tools/window/window.h"

/* Returns a descriptor that becomes readable when the program is asked to stop. */
static int watch_signals(void)
{
	/* A script may read `added` and close the pipe. The window stays. */
	signal(SIGPIPE, SIG_IGN);
	sigset_t signals;
	sigemptyset(&signals);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_CLOEXEC);
}

static int run(struct window *window, int stop)
{
	struct wl_display *display = window->display;
	while (wl_display_dispatch_pending(display) >= 0) {
		if (window->ended) {
			return window->status;
		}
		if (wl_display_prepare_read(display) != 0) {
			continue;
		}
		bool congested = wl_display_flush(display) < 0 && errno == EAGAIN;
		struct pollfd fds[] = {
			{.fd = wl_display_get_fd(display), .events = POLLIN | (congested ? POLLOUT : 0)},
			{.fd = stop, .events = POLLIN},
		};
		poll(fds, 2, -1);
		if (fds[1].revents) {
			wl_display_cancel_read(display);
			return EXIT_SUCCESS;
		}
		/* This never blocks, and the next dispatch reports a failure. */
		wl_display_read_events(display);
	}
	text_fail("lost the connection to the compositor: %s", strerror(wl_display_get_error(display)));
	return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
	text_init();
	struct options options;
	if (!options_parse(&options, argc, argv)) {
		return EXIT_USAGE;
	}
	if (options.help) {
		options_print_help();
		return EXIT_SUCCESS;
	}
	if (options.version) {
		puts("fanlight-window " FANLIGHT_VERSION);
		return EXIT_SUCCESS;
	}

	struct wl_display *display = wl_display_connect(NULL);
	if (!display) {
		text_fail("cannot connect to a compositor: %s; is WAYLAND_DISPLAY Fanlight's?",
		          strerror(errno));
		return EXIT_FAILURE;
	}
	int stop = watch_signals();
	int status = EXIT_FAILURE;
	if (stop < 0) {
		text_fail("cannot watch for signals: %s", strerror(errno));
	} else {
		struct window window;
		window_init(&window, display, &options);
		status = window.ended ? window.status : run(&window, stop);
		window_finish(&window);
		wl_display_flush(display);
		close(stop);
	}
	wl_display_disconnect(display);
	return status;
}
