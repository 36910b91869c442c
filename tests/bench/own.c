#include "tests/bench/own.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fanlight-toast-v1-client-protocol.h"
#include "fanlight-window-v1-client-protocol.h"
#include "tests/bench/pane.h"
#include "tests/bench/plain.h"
#include "wlr-virtual-pointer-unstable-v1-client-protocol.h"

#define REPEATS 1000
#define SIDE 100
#define QUIET_US 200000

/* What has come for all the objects that are followed. */
struct heard {
	char token[64];
	int added, rejected, frames, queued, entered;
};

struct scene {
	struct subject *subject;
	struct fanlight_window_manager_v1 *manager;
	struct zwlr_virtual_pointer_v1 *pointer;
	struct fanlight_toast_manager_v1 *toasts;
	struct wl_buffer *buffer;
	struct window {
		struct pane pane;
		struct fanlight_window_v1 *params;
	} *top;
	struct heard heard;
};

static int note_event(const void *unused, void *proxy, uint32_t opcode,
                      const struct wl_message *message, union wl_argument *arguments)
{
	struct heard *heard = wl_proxy_get_user_data(proxy);
	if (strcmp(message->name, "minted") == 0) {
		snprintf(heard->token, sizeof(heard->token), "%s", arguments[0].s);
	}
	heard->added += strcmp(message->name, "added") == 0;
	heard->rejected += strcmp(message->name, "rejected") == 0;
	heard->frames += strcmp(message->name, "frame") == 0;
	heard->queued += strcmp(message->name, "queued") == 0;
	heard->entered += strcmp(message->name, "enter") == 0;
	return 0;
}

static void *follow(struct scene *scene, void *proxy)
{
	wl_proxy_add_dispatcher(proxy, note_event, NULL, &scene->heard);
	return proxy;
}

/* The places are scattered over the left of the screen, so that many windows stay in sight. */
static void place(struct window *window, int number)
{
	fanlight_window_v1_set_position(window->params, number * 37 % 1000, number * 53 % 600);
}

static void describe(struct scene *scene, struct window *window, const char *token, int number)
{
	pane_init(&window->pane, scene->subject);
	window->params = follow(scene, fanlight_window_manager_v1_get_window(
									   scene->manager, window->pane.toplevel.surface));
	fanlight_window_v1_set_type(window->params, FANLIGHT_WINDOW_V1_TYPE_APPLICATION);
	fanlight_window_v1_set_token(window->params, token);
	fanlight_window_v1_set_flags(window->params, FANLIGHT_WINDOW_V1_FLAG_NOT_TOUCH_MODAL |
	                                                 FANLIGHT_WINDOW_V1_FLAG_LAYOUT_IN_SCREEN);
	fanlight_window_v1_set_size(window->params, SIDE, SIDE);
	fanlight_window_v1_set_gravity(window->params, FANLIGHT_WINDOW_V1_GRAVITY_LEFT |
	                                                   FANLIGHT_WINDOW_V1_GRAVITY_TOP);
	place(window, number);
}

static void add(struct scene *scene, struct window *window, int number)
{
	describe(scene, window, scene->heard.token, number);
	pane_map(&window->pane, scene->subject, scene->buffer);
	subject_sync(scene->subject);
}

static void drop(struct window *window)
{
	fanlight_window_v1_destroy(window->params);
	plain_toplevel_finish(&window->pane.toplevel);
}

static void add_and_remove(struct scene *scene, int number)
{
	struct window window;
	add(scene, &window, number);
	drop(&window);
}

static void refuse(struct scene *scene, int number)
{
	struct window window;
	describe(scene, &window, "0123456789012345678901234567890123456789", number);
	wl_surface_commit(window.pane.toplevel.surface);
	subject_sync(scene->subject);
	drop(&window);
}

static void move(struct scene *scene, int number)
{
	place(scene->top, number);
	wl_surface_commit(scene->top->pane.toplevel.surface);
}

/* No window is at the right edge, so every one of them is asked. */
static void point(struct scene *scene, int number)
{
	zwlr_virtual_pointer_v1_motion_absolute(scene->pointer, 0, 1250, number % 2, 1280, 720);
	zwlr_virtual_pointer_v1_frame(scene->pointer);
}

static struct fanlight_toast_v1 *enqueue(struct scene *scene)
{
	struct fanlight_toast_v1 *toast =
		follow(scene, fanlight_toast_manager_v1_create_toast(scene->toasts));
	fanlight_toast_v1_enqueue(toast, "Saved", FANLIGHT_TOAST_V1_DURATION_LONG);
	return toast;
}

static void enqueue_and_cancel(struct scene *scene, int number)
{
	struct fanlight_toast_v1 *toast = enqueue(scene);
	fanlight_toast_v1_cancel(toast);
	subject_sync(scene->subject);
	fanlight_toast_v1_destroy(toast);
}

/* `answers` must grow with each step, unless it is NULL. */
static void measure(struct scene *scene, const char *name,
                    void (*step)(struct scene *scene, int number), const int *answers)
{
	int had = answers ? *answers : 0;
	double before = subject_cpu_us(scene->subject->pid);
	for (int i = 0; i < REPEATS; i++) {
		step(scene, i);
		subject_sync(scene->subject);
	}
	subject_report(name, (subject_cpu_us(scene->subject->pid) - before) / REPEATS);
	if (answers && *answers - had < REPEATS) {
		subject_fail("the compositor has not done the work");
	}
}

void own_windows(struct subject *subject, int count)
{
	static struct scene scene;
	struct window *windows = calloc(count, sizeof(*windows));
	if (!windows) {
		subject_fail("there is no memory for the windows");
	}
	scene = (struct scene){
		.subject = subject,
		.manager = subject_bind(subject, &fanlight_window_manager_v1_interface),
		.pointer = zwlr_virtual_pointer_manager_v1_create_virtual_pointer(
			subject_bind(subject, &zwlr_virtual_pointer_manager_v1_interface), NULL),
		.buffer = pane_paint(subject, SIDE, SIDE, 0xff3070c0),
		.top = &windows[count - 1],
	};
	/* Each has an activity, so there are two tokens to a window. */
	for (int i = 0; i < count; i++) {
		follow(&scene, fanlight_window_manager_v1_start_activity(scene.manager));
		subject_sync(subject);
		add(&scene, &windows[i], i);
	}
	measure(&scene, "add", add_and_remove, &scene.heard.added);
	measure(&scene, "move", move, &scene.heard.frames);
	measure(&scene, "refuse", refuse, &scene.heard.rejected);
	follow(&scene, wl_seat_get_pointer(subject->globals.seat));
	zwlr_virtual_pointer_v1_motion_absolute(scene.pointer, 0, SIDE / 2, SIDE / 2, 1280, 720);
	subject_sync(subject);
	if (scene.heard.entered == 0) {
		subject_fail("the pointer does not move");
	}
	measure(&scene, "hit", point, NULL);
}

void own_toasts(struct subject *subject, int count)
{
	static struct scene scene;
	scene.subject = subject;
	scene.toasts = subject_bind(subject, &fanlight_toast_manager_v1_interface);
	for (int i = 0; i < count; i++) {
		enqueue(&scene);
		subject_sync(subject);
	}
	measure(&scene, "cpu", enqueue_and_cancel, &scene.heard.queued);
}

void own_keymap(struct subject *subject, int unused)
{
	subject_sync(subject);
	double before = subject_cpu_us(subject->pid);
	wl_seat_get_keyboard(subject->globals.seat);
	subject_sync(subject);
	subject_report("cpu", (subject_cpu_us(subject->pid) - before) / 1000);
}

static pid_t only_child(pid_t parent)
{
	char text[100];
	snprintf(text, sizeof(text), "/proc/%d/task/%d/children", (int)parent, (int)parent);
	FILE *file = fopen(text, "r");
	if (!file || !fgets(text, sizeof(text), file)) {
		subject_fail("the shell does not run");
	}
	fclose(file);
	return (pid_t)strtol(text, NULL, 10);
}

/* A process that has not run at all has the very same time on its clock. */
static bool stays_quiet(pid_t compositor, pid_t shell)
{
	double before = subject_cpu_us(compositor) + subject_cpu_us(shell);
	usleep(QUIET_US);
	return subject_cpu_us(compositor) + subject_cpu_us(shell) == before;
}

void own_shell(struct subject *subject, int seconds)
{
	plain_start(subject, 0);
	pid_t shell = only_child(subject->pid);
	for (int quiet = 0; quiet < 3;) {
		quiet = stays_quiet(subject->pid, shell) ? quiet + 1 : 0;
	}
	subject_report("both_cpu", (subject_cpu_us(subject->pid) + subject_cpu_us(shell)) / 1000);
	subject_report("both_memory", subject_resident_mib(subject->pid) + subject_resident_mib(shell));

	int wakings = 0;
	bool asleep = true;
	for (double end = subject_wall_us() + seconds * 1e6; subject_wall_us() < end;) {
		bool quiet = stays_quiet(subject->pid, shell);
		wakings += asleep && !quiet;
		asleep = quiet;
	}
	subject_report("wakings", wakings);
}
