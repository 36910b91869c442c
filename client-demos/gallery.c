/* Lists the demos, and starts and stops each as a package of its own. */
#include <errno.h>
#include <fanlight/views.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util/executable.h"

static const struct demo {
	const char *name, *program, *title, *line, *icon;
	uint32_t color;
} demos[] = {
	{"bubble", "fanlight-demo-bubble", "Bubble", "A button that floats over every app", "●",
     0xfff4b350},
	{"activity", "fanlight-demo-activity", "Activity", "A window with a dialog and a popup menu",
     "▣", 0xff7db7f0},
	{"bad-token", "fanlight-demo-bad-token", "Bad tokens", "Each refusal, and what it tells you",
     "!", 0xfff4867e},
	{"toasts", "fanlight-demo-toasts", "Toasts", "Short, long, custom, and a flood", "▬",
     0xff8fd3a7},
	{"video", "fanlight-demo-video", "Video", "A media window under its controls", "▶", 0xffc3a6f0},
	{"call", "fanlight-demo-call", "Incoming call", "Wakes the screen, and shows over the lock",
     "☎", 0xffb9d97a},
	{"pip", "fanlight-demo-pip", "Picture in picture", "A GTK 4 window that becomes an overlay",
     "◳", 0xff72d0d4},
	{"bare", "fanlight-demo-bare", "Bare Wayland", "The protocol, with libwayland alone", "◇",
     0xfff0a3c8},
	{"terminal", "foot", "Terminal", "Try fanlightctl windows", ">_", 0xffc2cad8},
};

#define DEMO_COUNT (sizeof(demos) / sizeof(demos[0]))

struct row {
	const struct demo *demo;
	struct fanlight_view *view, *line, *action;
	pid_t pid; /* 0 unless it runs */
};

struct gallery {
	struct row rows[DEMO_COUNT];
	int exits; /* a signalfd for SIGCHLD */
};

/* Returns 0 or an errno. Only Fanlight can launch a package; elsewhere the program just runs. */
static int start(struct row *row)
{
	char program[PATH_MAX], ctl[PATH_MAX], package[64];
	if (!executable_nearest(row->demo->program, program)) {
		return ENOENT;
	}
	snprintf(package, sizeof(package), "org.fanlight.demo.%s", row->demo->name);
	char *launch[] = {ctl, "launch", "--package", package, "--", program, NULL};
	char *direct[] = {program, NULL};
	struct fanlight_app *app = fanlight_context_get_app(fanlight_view_get_context(row->view));
	/* Whatever is typed in the terminal should keep an identity of its own. */
	bool packaged = strcmp(row->demo->name, "terminal") != 0 && fanlight_app_get_fanlight(app) &&
	                getenv("FANLIGHT_SOCKET") && executable_nearest("fanlightctl", ctl);
	char **argv = packaged ? launch : direct;

	sigset_t none;
	sigemptyset(&none);
	posix_spawnattr_t attributes;
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	pid_t pid;
	int failure = posix_spawn(&pid, argv[0], NULL, &attributes, argv, environ);
	posix_spawnattr_destroy(&attributes);
	row->pid = failure ? 0 : pid;
	return failure;
}

/* Shows whether the demo runs, and `trouble`, unless that is NULL, in place of its line. */
static void update(struct row *row, const char *trouble)
{
	fprintf(stderr, "%s: %s\n", row->demo->name,
	        trouble    ? trouble
	        : row->pid ? "started"
	                   : "ended");
	fanlight_text_set(row->line, trouble ? trouble : row->demo->line);
	fanlight_text_set_color(row->line, trouble ? FANLIGHT_COLOR_DANGER : FANLIGHT_COLOR_MUTED);
	fanlight_text_set(row->action, row->pid ? "Stop" : "Start");
	fanlight_text_set_color(row->action, row->pid ? FANLIGHT_COLOR_ACCENT : FANLIGHT_COLOR_MUTED);
}

static void on_click(void *data, struct fanlight_view *view)
{
	struct row *row = data;
	if (row->pid) {
		kill(row->pid, SIGTERM);
		return;
	}
	int failure = start(row);
	char trouble[128];
	snprintf(trouble, sizeof(trouble), "%s: %s", row->demo->program,
	         failure == ENOENT ? "not installed" : strerror(failure));
	update(row, failure ? trouble : NULL);
}

static void reap(void *data)
{
	struct gallery *gallery = data;
	struct signalfd_siginfo info;
	while (read(gallery->exits, &info, sizeof(info)) > 0) {
	}
	for (struct row *row = gallery->rows; row < gallery->rows + DEMO_COUNT; row++) {
		int status;
		if (row->pid && waitpid(row->pid, &status, WNOHANG) == row->pid) {
			bool failed =
				WIFEXITED(status) ? WEXITSTATUS(status) != 0 : WTERMSIG(status) != SIGTERM;
			row->pid = 0;
			update(row, failed ? "It failed; its output says why" : NULL);
		}
	}
}

static struct fanlight_view *add_text(struct fanlight_view *parent, const char *text,
                                      enum fanlight_text_style style)
{
	struct fanlight_view *view =
		fanlight_view_add(parent, fanlight_text_create(fanlight_view_get_context(parent), text));
	fanlight_text_set_style(view, style);
	fanlight_text_set_max_lines(view, 1);
	return view;
}

static void add_row(struct fanlight_view *page, struct row *row)
{
	struct fanlight_context *context = fanlight_view_get_context(page);
	row->view = fanlight_view_add(page, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 14));
	fanlight_view_set_size(row->view, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_weight(row->view, 1);
	fanlight_view_set_gravity(row->view, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(row->view, 10, 0, 16, 0);
	fanlight_view_set_background(row->view, FANLIGHT_COLOR_RAISED, 12);
	fanlight_view_on_click(row->view, on_click, row);

	struct fanlight_view *icon = add_text(row->view, row->demo->icon, FANLIGHT_TEXT_TITLE);
	fanlight_text_set_color(icon, FANLIGHT_COLOR_SURFACE);
	fanlight_view_set_size(icon, 38, 38);
	fanlight_view_set_gravity(icon, FANLIGHT_GRAVITY_CENTER);
	fanlight_view_set_background(icon, row->demo->color, 10);

	struct fanlight_view *words =
		fanlight_view_add(row->view, fanlight_linear_create(context, FANLIGHT_VERTICAL, 2));
	fanlight_view_set_weight(words, 1);
	add_text(words, row->demo->title, FANLIGHT_TEXT_TITLE);
	row->line = add_text(words, row->demo->line, FANLIGHT_TEXT_CAPTION);
	row->action = add_text(row->view, "Start", FANLIGHT_TEXT_CAPTION);
}

static void on_create(void *data, struct fanlight_activity *activity)
{
	struct gallery *gallery = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	struct fanlight_view *page = fanlight_linear_create(context, FANLIGHT_VERTICAL, 6);
	fanlight_view_set_padding(page, 20, 14, 20, 20);
	add_text(page, "Fanlight", FANLIGHT_TEXT_HEADLINE);
	struct fanlight_view *motto =
		add_text(page, "Android's window model, on Wayland", FANLIGHT_TEXT_BODY);
	fanlight_text_set_color(motto, FANLIGHT_COLOR_MUTED);
	fanlight_view_set_padding(motto, 0, 0, 0, 10);
	for (size_t i = 0; i < DEMO_COUNT; i++) {
		gallery->rows[i].demo = &demos[i];
		add_row(page, &gallery->rows[i]);
	}
	fanlight_watch_create(context, gallery->exits, reap, gallery);
	fanlight_activity_get_params(activity)->width = 480;
	fanlight_activity_get_params(activity)->height = 632;
	fanlight_activity_set_content_view(activity, page);
}

static void on_attach(void *data, struct fanlight_activity *activity)
{
	struct gallery *gallery = data;
	fanlight_view_focus(gallery->rows[0].view);
}

int main(void)
{
	/* Blocked before a library starts a thread, which would otherwise take the signal. */
	sigset_t signals;
	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	struct gallery gallery = {.exits = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK)};
	if (gallery.exits < 0) {
		perror("fanlight-demo-gallery: signalfd");
		return 1;
	}

	struct fanlight_activity_listener listener = {.create = on_create, .attach = on_attach};
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.gallery", &error);
	bool ok = app && fanlight_activity_start(app, "Gallery", &listener, &gallery, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-gallery: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
