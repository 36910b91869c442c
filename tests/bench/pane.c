#include "tests/bench/pane.h"

#include <sys/mman.h>
#include <unistd.h>

#include "xdg-shell-client-protocol.h"

struct wl_buffer *pane_paint(struct subject *subject, int width, int height, uint32_t argb)
{
	int size = width * height * 4, fd = memfd_create("pane", MFD_CLOEXEC);
	uint32_t *pixels =
		ftruncate(fd, size) == 0 ? mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, 0) : MAP_FAILED;
	if (pixels == MAP_FAILED) {
		subject_fail("there is no memory for a buffer");
	}
	for (int i = 0; i < width * height; i++) {
		/* A pattern, since no real window is of one colour. It stays premultiplied. */
		pixels[i] = argb ^ ((i % width * 0x010300 + i / width * 0x000107) & 0x1f1f1f);
	}
	munmap(pixels, size);
	struct wl_shm_pool *pool = wl_shm_create_pool(subject->globals.shm, fd, size);
	uint32_t format = argb >> 24 == 0xff ? WL_SHM_FORMAT_XRGB8888 : WL_SHM_FORMAT_ARGB8888;
	struct wl_buffer *buffer = wl_shm_pool_create_buffer(pool, 0, width, height, width * 4, format);
	wl_shm_pool_destroy(pool);
	close(fd);
	return buffer;
}

static void handle_configure(void *pane, int32_t width, int32_t height)
{
	((struct pane *)pane)->configured = true;
}

static void handle_close(void *pane)
{
	subject_fail("a window was closed");
}

void pane_init(struct pane *pane, struct subject *subject)
{
	static const struct plain_toplevel_listener listener = {handle_configure, handle_close};
	*pane = (struct pane){0};
	plain_toplevel_init(&pane->toplevel, &subject->globals,
	                    subject->title ? subject->title : "bench", &listener, pane);
	if (subject->app_id) {
		xdg_toplevel_set_app_id(pane->toplevel.xdg_toplevel, subject->app_id);
	}
}

void pane_map(struct pane *pane, struct subject *subject, struct wl_buffer *buffer)
{
	wl_surface_commit(pane->toplevel.surface);
	subject_await(subject, &pane->configured);
	pane_draw(pane, buffer);
}

void pane_draw(struct pane *pane, struct wl_buffer *buffer)
{
	wl_surface_attach(pane->toplevel.surface, buffer, 0, 0);
	wl_surface_damage_buffer(pane->toplevel.surface, 0, 0, INT32_MAX, INT32_MAX);
	wl_surface_commit(pane->toplevel.surface);
}

static void handle_frame(void *pane, struct wl_callback *callback, uint32_t time)
{
	((struct pane *)pane)->framed = true;
	wl_callback_destroy(callback);
}

void pane_ask_for_frame(struct pane *pane)
{
	static const struct wl_callback_listener listener = {handle_frame};
	pane->framed = false;
	wl_callback_add_listener(wl_surface_frame(pane->toplevel.surface), &listener, pane);
}
