#include "tests/bench/frames.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "alpha-modifier-v1-client-protocol.h"
#include "tests/bench/pane.h"
#include "viewporter-client-protocol.h"
#include "wlr-output-management-unstable-v1-client-protocol.h"
#include "wlr-screencopy-unstable-v1-client-protocol.h"
#include "xdg-shell-client-protocol.h"

#define OPAQUE 0xff3070c0
#define TRANSLUCENT 0x80183860
#define WIDTH 1280
#define HEIGHT 720
#define STACK 8
#define FRAMES 40
#define WARM_UP_FRAMES 12

struct film {
	struct subject *subject;
	struct pane panes[STACK];
	struct wl_buffer *buffers[STACK][2];
	int count;
	int still; /* so many of them, from the bottom up */
	struct wp_alpha_modifier_surface_v1 *alpha; /* the top one's, which then keeps its buffer */
	struct {
		struct zwlr_screencopy_manager_v1 *manager;
		struct wl_output *output;
		struct wl_buffer *buffer;
		bool ready;
	} recorder;
};

static struct film *begin(struct subject *subject)
{
	static struct film film;
	film.subject = subject;
	subject_take_keyboard(subject);
	return &film;
}

/* It is mapped when the film plays. */
static struct wl_surface *add(struct film *film, int width, int height, uint32_t argb)
{
	struct pane *pane = &film->panes[film->count];
	for (int i = 0; i < 2; i++) {
		film->buffers[film->count][i] = pane_paint(film->subject, width, height, argb + i);
	}
	film->count++;
	pane_init(pane, film->subject);
	xdg_toplevel_set_maximized(pane->toplevel.xdg_toplevel);
	return pane->toplevel.surface;
}

static int handle_recording(const void *film, void *frame, uint32_t opcode,
                            const struct wl_message *event, union wl_argument *arguments)
{
	enum {
		BUFFER,
		FLAGS,
		READY,
		FAILED
	};
	typeof(((struct film *)film)->recorder) *recorder = wl_proxy_get_user_data(frame);
	if (opcode == BUFFER) {
		zwlr_screencopy_frame_v1_copy(frame, recorder->buffer);
	} else if (opcode == READY) {
		recorder->ready = true;
		zwlr_screencopy_frame_v1_destroy(frame);
	} else if (opcode == FAILED) {
		subject_fail("a capture has failed");
	}
	return 0;
}

static void record(struct film *film)
{
	void *frame = zwlr_screencopy_manager_v1_capture_output(film->recorder.manager, false,
	                                                        film->recorder.output);
	film->recorder.ready = false;
	wl_proxy_add_dispatcher(frame, handle_recording, film, &film->recorder);
}

/* Each window that draws must get its frame callback, so none can have been left undrawn. */
static void show_frame(struct film *film, int number)
{
	if (film->recorder.manager) {
		record(film);
	}
	for (int i = film->still; i < film->count; i++) {
		pane_ask_for_frame(&film->panes[i]);
		if (film->alpha) {
			wp_alpha_modifier_surface_v1_set_multiplier(film->alpha,
			                                            UINT32_MAX / 100 * (10 + number));
		}
		pane_draw(&film->panes[i], film->buffers[i][film->alpha ? 0 : number % 2]);
	}
	for (int i = film->still; i < film->count; i++) {
		subject_await(film->subject, &film->panes[i].framed);
	}
	if (film->recorder.manager) {
		subject_await(film->subject, &film->recorder.ready);
	}
}

static void play(struct film *film)
{
	pid_t pid = film->subject->pid;
	for (int i = 0; i < film->count; i++) {
		pane_map(&film->panes[i], film->subject, film->buffers[i][0]);
	}
	double before = 0;
	for (int frame = 0; frame < WARM_UP_FRAMES + FRAMES; frame++) {
		before = frame == WARM_UP_FRAMES ? subject_cpu_us(pid) : before;
		show_frame(film, frame);
	}
	subject_report("cpu", (subject_cpu_us(pid) - before) / FRAMES);
}

void frames_opaque(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	add(film, WIDTH, HEIGHT, OPAQUE);
	play(film);
}

void frames_captured(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	film->recorder.manager = subject_bind(subject, &zwlr_screencopy_manager_v1_interface);
	film->recorder.output = subject_bind(subject, &wl_output_interface);
	film->recorder.buffer = pane_paint(subject, WIDTH, HEIGHT, OPAQUE);
	add(film, WIDTH, HEIGHT, OPAQUE);
	play(film);
}

void frames_stacked(struct subject *subject, int redrawing)
{
	struct film *film = begin(subject);
	for (int i = 0; i < STACK; i++) {
		add(film, WIDTH, HEIGHT, TRANSLUCENT);
	}
	film->still = STACK - redrawing;
	play(film);
}

void frames_scaled(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	struct wp_viewporter *viewporter = subject_bind(subject, &wp_viewporter_interface);
	wp_viewport_set_destination(wp_viewporter_get_viewport(viewporter, add(film, 854, 480, OPAQUE)),
	                            WIDTH, HEIGHT);
	play(film);
}

void frames_turned(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	wl_surface_set_buffer_transform(add(film, HEIGHT, WIDTH, OPAQUE), WL_OUTPUT_TRANSFORM_90);
	play(film);
}

static void set_output(char *option, char *value)
{
	char *argv[] = {"wlr-randr", "--output", "HEADLESS-1", option, value, NULL};
	pid_t pid = 0;
	int status = 0;
	if (posix_spawnp(&pid, argv[0], NULL, NULL, argv, environ) != 0 ||
	    waitpid(pid, &status, 0) != pid || status != 0) {
		subject_fail("wlr-randr has failed");
	}
}

void frames_on_turned_output(struct subject *subject, int turn_it)
{
	struct film *film = begin(subject);
	if (turn_it) {
		set_output("--transform", "90");
	}
	add(film, HEIGHT, WIDTH, OPAQUE);
	play(film);
}

/* As a toolkit that knows only whole scales draws. */
void frames_at_fractional_scale(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	subject_bind(subject, &zwlr_output_manager_v1_interface);
	set_output("--scale", "1.5");
	wl_surface_set_buffer_scale(add(film, 2 * 853, 2 * 480, OPAQUE), 2);
	play(film);
}

/* As subsurfaces, which every compositor places alike. */
static void add_child(struct subject *subject, struct wl_surface *parent, int width, int height,
                      uint32_t argb)
{
	struct wl_surface *surface = wl_compositor_create_surface(subject->globals.compositor);
	struct wl_subsurface *child = wl_subcompositor_get_subsurface(
		subject_bind(subject, &wl_subcompositor_interface), surface, parent);
	wl_subsurface_set_position(child, (WIDTH - width) / 2, (HEIGHT - height) / 2);
	wl_surface_attach(surface, pane_paint(subject, width, height, argb), 0, 0);
	wl_surface_commit(surface);
}

void frames_dimmed(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	struct wl_surface *window = add(film, WIDTH, HEIGHT, OPAQUE);
	add_child(subject, window, WIDTH, HEIGHT, 0x99000000);
	add_child(subject, window, 560, 400, 0x40000000);
	add_child(subject, window, 480, 320, OPAQUE);
	play(film);
}

void frames_fading(struct subject *subject, int unused)
{
	struct film *film = begin(subject);
	struct wp_alpha_modifier_v1 *modifier = subject_bind(subject, &wp_alpha_modifier_v1_interface);
	add(film, WIDTH, HEIGHT, OPAQUE);
	film->alpha = wp_alpha_modifier_v1_get_surface(modifier, add(film, WIDTH, HEIGHT, 0xfe3070c0));
	film->still = 1;
	play(film);
}
