#include "tests/bench/subject.h"

#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define PATIENCE_SECONDS 300

struct search {
	const struct wl_interface *interface;
	void *proxy;
};

[[noreturn]] void subject_fail(const char *what)
{
	fprintf(stderr, "bench: %s\n", what);
	exit(EXIT_FAILURE);
}

static double read_us(clockid_t clock)
{
	struct timespec now;
	if (clock_gettime(clock, &now) != 0) {
		subject_fail("the process has ended");
	}
	return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

double subject_wall_us(void)
{
	return read_us(CLOCK_MONOTONIC);
}

double subject_cpu_us(pid_t pid)
{
	clockid_t clock = 0;
	if (clock_getcpuclockid(pid, &clock) != 0) {
		subject_fail("the process has ended");
	}
	return read_us(clock);
}

/* Unlike the kernel's running total, this is exact. */
double subject_resident_mib(pid_t pid)
{
	char line[100];
	snprintf(line, sizeof(line), "/proc/%d/smaps_rollup", (int)pid);
	FILE *file = fopen(line, "r");
	while (file && fgets(line, sizeof(line), file)) {
		if (strncmp(line, "Rss:", 4) == 0) {
			fclose(file);
			return strtod(line + 4, NULL) / 1024;
		}
	}
	subject_fail("its memory cannot be read");
}

void subject_report(const char *measure, double value)
{
	printf("%s %f\n", measure, value);
}

/* The file is there a moment before anybody listens on it. */
static struct wl_display *connect_to_first_socket(int watch)
{
	alignas(struct inotify_event) char events[4096];
	for (ssize_t size; (size = read(watch, events, sizeof(events))) > 0;) {
		for (const char *next = events; next < events + size;) {
			const struct inotify_event *event = (const struct inotify_event *)next;
			next += sizeof(*event) + event->len;
			if (strncmp(event->name, "wayland-", 8) == 0 && !strchr(event->name, '.')) {
				struct wl_display *display = NULL;
				while (!(display = wl_display_connect(event->name))) {
					sched_yield();
				}
				setenv("WAYLAND_DISPLAY", event->name, true);
				return display;
			}
		}
	}
	subject_fail("there is no socket");
}

void subject_start(struct subject *subject, char **command)
{
	const char *folder = getenv("XDG_RUNTIME_DIR");
	int watch = inotify_init1(IN_CLOEXEC);
	if (!folder || inotify_add_watch(watch, folder, IN_CREATE) < 0) {
		subject_fail("XDG_RUNTIME_DIR is no folder");
	}
	posix_spawn_file_actions_t actions;
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
	setpgid(0, 0);
	alarm(PATIENCE_SECONDS);
	subject->started = subject_wall_us();
	if (posix_spawnp(&subject->pid, command[0], &actions, NULL, command, environ) != 0) {
		subject_fail("the compositor cannot be run");
	}
	posix_spawn_file_actions_destroy(&actions);
	/* The watch stays open, since closing one takes the kernel milliseconds. */
	subject->display = connect_to_first_socket(watch);
	if (!plain_globals_bind(&subject->globals, subject->display)) {
		subject_fail("the compositor has no xdg-shell");
	}
}

void subject_stop(struct subject *subject)
{
	wl_display_disconnect(subject->display);
	/* To the whole group, since cage waits for its child. */
	signal(SIGTERM, SIG_IGN);
	kill(0, SIGTERM);
	waitpid(subject->pid, NULL, 0);
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	struct search *search = data;
	if (strcmp(interface, search->interface->name) == 0) {
		search->proxy = wl_registry_bind(registry, name, search->interface, 1);
	}
}

void *subject_bind(struct subject *subject, const struct wl_interface *interface)
{
	static const struct wl_registry_listener listener = {.global = handle_global};
	struct search search = {.interface = interface};
	struct wl_registry *registry = wl_display_get_registry(subject->display);
	wl_registry_add_listener(registry, &listener, &search);
	subject_sync(subject);
	wl_registry_destroy(registry);
	if (!search.proxy) {
		subject_report("unsupported", 1);
		subject_stop(subject);
		exit(EXIT_SUCCESS);
	}
	return search.proxy;
}

static void handle_capabilities(void *data, struct wl_seat *seat, uint32_t capabilities)
{
	if (capabilities & WL_SEAT_CAPABILITY_KEYBOARD) {
		wl_seat_get_keyboard(seat);
	}
}

static void handle_name(void *data, struct wl_seat *seat, const char *name)
{
}

void subject_take_keyboard(struct subject *subject)
{
	static const struct wl_seat_listener listener = {handle_capabilities, handle_name};
	if (subject->globals.seat) {
		wl_seat_add_listener(subject->globals.seat, &listener, NULL);
	}
	subject_sync(subject);
}

void subject_sync(struct subject *subject)
{
	if (wl_display_roundtrip(subject->display) < 0) {
		subject_fail("the connection is lost");
	}
}

void subject_await(struct subject *subject, const bool *flag)
{
	while (!*flag) {
		if (wl_display_dispatch(subject->display) < 0) {
			subject_fail("the connection is lost");
		}
	}
}
