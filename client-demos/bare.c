/*
 * A client on libwayland and the generated protocol code alone. Its activity's window holds a
 * switch, and a sub-window on that window's top edge is the lamp. The red dot closes it.
 */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fanlight-window-v1-client-protocol.h"
#include "xdg-shell-client-protocol.h"

/* The colours of libfanlight-views. */
enum {
	SURFACE = 0x272e3c,
	RAISED = 0x343d4f,
	TEXT = 0xeef1f6,
	MUTED = 0xa0abbd
};
enum {
	ACCENT = 0xf4b350,
	DANGER = 0xf4867e
};

struct box {
	int x, y, width, height, radius;
};

static const struct box card = {0, 0, 360, 220, 12}, lamp = {0, 0, 120, 120, 60};
static const struct box toggle = {128, 116, 104, 52, 26}, close_dot = {324, 16, 20, 20, 10};

struct window {
	struct demo *demo;
	struct box shape;
	int x, y; /* on the screen */
	struct wl_surface *surface;
	struct xdg_surface *xdg_surface;
	struct xdg_toplevel *toplevel;
	struct fanlight_window_v1 *params;
	struct wl_buffer *buffer;
};

struct demo {
	struct wl_compositor *compositor;
	struct wl_shm *shm;
	struct xdg_wm_base *shell;
	struct fanlight_window_manager_v1 *manager;
	struct window main, lamp;
	bool lit, done, failed;
};

static void fail(struct demo *demo, const char *message)
{
	fprintf(stderr, "fanlight-demo-bare: %s\n", message);
	demo->done = demo->failed = true;
}

/* How much of the pixel at x, y a rounded box covers, from 0 to 1. */
static double coverage(struct box box, double x, double y)
{
	double dx = fabs(x + 0.5 - box.x - box.width / 2.0) - box.width / 2.0 + box.radius;
	double dy = fabs(y + 0.5 - box.y - box.height / 2.0) - box.height / 2.0 + box.radius;
	return fmin(fmax(box.radius + 0.5 - hypot(fmax(dx, 0), fmax(dy, 0)), 0), 1);
}

static void fill(uint8_t *pixels, int width, struct box box, uint32_t color)
{
	for (int y = box.y; y < box.y + box.height; y++) {
		for (int x = box.x; x < box.x + box.width; x++) {
			double share = coverage(box, x, y);
			uint8_t *byte = pixels + ((size_t)y * width + x) * 4;
			for (uint32_t rest = color | 0xff000000; rest; rest >>= 8, byte++) {
				*byte = lround((rest & 0xff) * share + *byte * (1 - share));
			}
		}
	}
}

static void paint(const struct window *window, uint8_t *pixels)
{
	int width = window->shape.width;
	bool lit = window->demo->lit;
	if (window == &window->demo->lamp) {
		fill(pixels, width, lamp, RAISED);
		fill(pixels, width, (struct box){16, 16, 88, 88, 44}, lit ? ACCENT : SURFACE);
		return;
	}
	struct box knob = {toggle.x + (lit ? 58 : 6), toggle.y + 6, 40, 40, 20};
	fill(pixels, width, card, RAISED);
	fill(pixels, width, (struct box){2, 2, card.width - 4, card.height - 4, 10}, SURFACE);
	fill(pixels, width, close_dot, DANGER);
	fill(pixels, width, toggle, lit ? ACCENT : RAISED);
	fill(pixels, width, knob, lit ? TEXT : MUTED);
}

static void draw(struct window *window)
{
	int width = window->shape.width, height = window->shape.height, size = width * height * 4;
	int fd = memfd_create("pixels", MFD_CLOEXEC);
	void *pixels = fd >= 0 && ftruncate(fd, size) == 0
	                   ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0)
	                   : MAP_FAILED;
	if (pixels == MAP_FAILED) {
		fail(window->demo, "there is no memory for a buffer");
		return;
	}
	paint(window, pixels);
	munmap(pixels, size);

	struct wl_buffer *old = window->buffer;
	struct wl_shm_pool *pool = wl_shm_create_pool(window->demo->shm, fd, size);
	window->buffer =
		wl_shm_pool_create_buffer(pool, 0, width, height, width * 4, WL_SHM_FORMAT_ARGB8888);
	wl_shm_pool_destroy(pool);
	close(fd);
	wl_surface_attach(window->surface, window->buffer, 0, 0);
	wl_surface_damage(window->surface, 0, 0, width, height);
	wl_surface_commit(window->surface);
	if (old) {
		wl_buffer_destroy(old);
	}
}

static void open_window(struct window *window, const char *token);

static void on_added(void *data, struct fanlight_window_v1 *params, const char *token)
{
	struct window *window = data;
	if (window == &window->demo->main) {
		open_window(&window->demo->lamp, token);
	}
}

static void on_rejected(void *data, struct fanlight_window_v1 *params, int32_t result,
                        uint32_t reason, const char *message)
{
	fail(((struct window *)data)->demo, message);
}

static void on_removed(void *data, struct fanlight_window_v1 *params, uint32_t cause)
{
	((struct window *)data)->demo->done = true;
}

static void on_frame(void *data, struct fanlight_window_v1 *params, int32_t x, int32_t y,
                     int32_t width, int32_t height)
{
	struct window *window = data;
	window->x = x;
	window->y = y;
}

/* One event for fingers and the pointer alike, so this client needs no wl_seat. */
static void on_gesture(void *data, struct fanlight_window_v1 *params, uint32_t phase, int32_t id,
                       wl_fixed_t screen_x, wl_fixed_t screen_y, uint32_t flags)
{
	struct window *window = data;
	struct demo *demo = window->demo;
	int x = wl_fixed_to_int(screen_x) - window->x, y = wl_fixed_to_int(screen_y) - window->y;
	if (phase != FANLIGHT_WINDOW_V1_GESTURE_PHASE_UP) {
		return;
	}
	if (coverage(close_dot, x, y) > 0) {
		demo->done = true;
	} else if (coverage(toggle, x, y) > 0 && demo->lamp.buffer) {
		demo->lit = !demo->lit;
		draw(&demo->main);
		draw(&demo->lamp);
	}
}

/* libwayland wants a handler for every event. */
static void skip_insets(void *data, struct fanlight_window_v1 *params, int32_t left, int32_t top,
                        int32_t right, int32_t bottom, int32_t keyboard)
{
}

static void skip_state(void *data, struct fanlight_window_v1 *params, uint32_t state)
{
}

static void skip_outside(void *data, struct fanlight_window_v1 *params, wl_fixed_t x, wl_fixed_t y)
{
}

static void skip_size(void *data, struct xdg_toplevel *toplevel, int32_t width, int32_t height,
                      struct wl_array *states)
{
}

static void skip_turn(void *data, struct fanlight_token_v1 *activity)
{
}

static void skip_removal(void *data, struct wl_registry *registry, uint32_t name)
{
}

static void on_close(void *data, struct xdg_toplevel *toplevel)
{
	((struct window *)data)->demo->done = true;
}

static void on_configure(void *data, struct xdg_surface *xdg_surface, uint32_t serial)
{
	xdg_surface_ack_configure(xdg_surface, serial);
	draw(data);
}

static void open_window(struct window *window, const char *token)
{
	static const struct xdg_surface_listener surface_listener = {.configure = on_configure};
	static const struct xdg_toplevel_listener toplevel_listener = {
		.configure = skip_size,
		.close = on_close,
	};
	static const struct fanlight_window_v1_listener listener = {
		.added = on_added,
		.rejected = on_rejected,
		.update_rejected = on_rejected,
		.removed = on_removed,
		.frame = on_frame,
		.insets = skip_insets,
		.visibility = skip_state,
		.focus = skip_state,
		.outside = skip_outside,
		.gesture = on_gesture,
	};
	struct demo *demo = window->demo;
	window->surface = wl_compositor_create_surface(demo->compositor);
	window->xdg_surface = xdg_wm_base_get_xdg_surface(demo->shell, window->surface);
	window->toplevel = xdg_surface_get_toplevel(window->xdg_surface);
	window->params = fanlight_window_manager_v1_get_window(demo->manager, window->surface);
	xdg_surface_add_listener(window->xdg_surface, &surface_listener, window);
	xdg_toplevel_add_listener(window->toplevel, &toplevel_listener, window);
	fanlight_window_v1_add_listener(window->params, &listener, window);

	fanlight_window_v1_set_token(window->params, token);
	fanlight_window_v1_set_size(window->params, window->shape.width, window->shape.height);
	if (window == &demo->main) {
		xdg_toplevel_set_title(window->toplevel, "Bare");
		fanlight_window_v1_set_type(window->params, FANLIGHT_WINDOW_V1_TYPE_BASE_APPLICATION);
	} else {
		xdg_toplevel_set_title(window->toplevel, "Lamp");
		fanlight_window_v1_set_type(window->params, FANLIGHT_WINDOW_V1_TYPE_APPLICATION_PANEL);
		fanlight_window_v1_set_flags(window->params, FANLIGHT_WINDOW_V1_FLAG_NOT_FOCUSABLE);
		fanlight_window_v1_set_gravity(window->params, FANLIGHT_WINDOW_V1_GRAVITY_TOP);
		fanlight_window_v1_set_position(window->params, 0, -lamp.height / 3);
	}
	/* The first commit is the add. */
	wl_surface_commit(window->surface);
}

static void close_window(struct window *window)
{
	if (window->surface) {
		fanlight_window_v1_destroy(window->params);
		xdg_toplevel_destroy(window->toplevel);
		xdg_surface_destroy(window->xdg_surface);
		wl_surface_destroy(window->surface);
	}
	if (window->buffer) {
		wl_buffer_destroy(window->buffer);
	}
}

static void on_minted(void *data, struct fanlight_token_v1 *activity, const char *token)
{
	open_window(&((struct demo *)data)->main, token);
}

static void on_refused(void *data, struct fanlight_token_v1 *activity, int32_t result,
                       uint32_t reason, const char *message)
{
	fail(data, message);
}

static void run(struct demo *demo, struct wl_display *display)
{
	static const struct fanlight_token_v1_listener listener = {
		.minted = on_minted,
		.refused = on_refused,
		.revoked = skip_turn,
		.resumed = skip_turn,
		.paused = skip_turn,
	};
	struct fanlight_token_v1 *activity = fanlight_window_manager_v1_start_activity(demo->manager);
	fanlight_token_v1_add_listener(activity, &listener, demo);
	while (!demo->done) {
		if (wl_display_dispatch(display) < 0) {
			fail(demo, "the connection to the compositor has failed");
		}
	}
	close_window(&demo->lamp);
	close_window(&demo->main);
	fanlight_token_v1_destroy(activity);
}

static void on_ping(void *data, struct xdg_wm_base *shell, uint32_t serial)
{
	xdg_wm_base_pong(shell, serial);
}

static void on_global(void *data, struct wl_registry *registry, uint32_t name,
                      const char *interface, uint32_t version)
{
	static const struct xdg_wm_base_listener shell_listener = {.ping = on_ping};
	struct demo *demo = data;
	if (strcmp(interface, wl_compositor_interface.name) == 0) {
		demo->compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
	} else if (strcmp(interface, wl_shm_interface.name) == 0) {
		demo->shm = wl_registry_bind(registry, name, &wl_shm_interface, 1);
	} else if (strcmp(interface, xdg_wm_base_interface.name) == 0) {
		demo->shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
		xdg_wm_base_add_listener(demo->shell, &shell_listener, NULL);
	} else if (strcmp(interface, fanlight_window_manager_v1_interface.name) == 0) {
		demo->manager = wl_registry_bind(registry, name, &fanlight_window_manager_v1_interface, 1);
	}
}

int main(void)
{
	static const struct wl_registry_listener listener = {on_global, skip_removal};
	struct demo demo = {
		.main = {.demo = &demo, .shape = card},
		.lamp = {.demo = &demo, .shape = lamp},
	};
	struct wl_display *display = wl_display_connect(NULL);
	if (!display) {
		fail(&demo, "there is no Wayland display; run this under Fanlight");
		return EXIT_FAILURE;
	}
	struct wl_registry *registry = wl_display_get_registry(display);
	wl_registry_add_listener(registry, &listener, &demo);
	wl_display_roundtrip(display);
	if (demo.compositor && demo.shm && demo.shell && demo.manager) {
		run(&demo, display);
	} else {
		fail(&demo, "this compositor is not Fanlight");
	}

	void *globals[] = {demo.compositor, demo.shm, demo.shell, demo.manager, registry};
	for (size_t i = 0; i < sizeof(globals) / sizeof(globals[0]); i++) {
		if (globals[i]) {
			wl_proxy_destroy(globals[i]);
		}
	}
	wl_display_disconnect(display);
	return demo.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
