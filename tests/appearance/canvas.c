#include "tests/appearance/canvas.h"

#include <stdlib.h>

TEST_FIXTURE(session_set_up, session_tear_down)

#define ROUNDING 2

struct win *canvas_ground(void)
{
	return scene_activity(app_connect(NOTES), "ground", WHITE);
}

struct win *canvas_subsurface(struct win *parent, uint32_t color, int x, int y, int width,
                              int height)
{
	struct app *app = parent->app;
	struct win *win = arena_alloc(sizeof(*win));
	win->app = app;
	win->spec = (struct win_spec){.color = color, .own_width = width, .own_height = height};
	win->surface = wl_compositor_create_surface(app->globals.compositor);
	wl_surface_set_user_data(win->surface, &win->journal);
	struct wl_subsurface *role = wl_subcompositor_get_subsurface(
		app_bind(app, &wl_subcompositor_interface, 1), win->surface, parent->surface);
	wl_subsurface_set_position(role, x, y);
	wl_subsurface_set_desync(role);
	win_draw(win);
	win_commit(parent);
	return win;
}

const char *canvas_ink(void)
{
	return screen_area_without(screen_capture(NULL), WHITE);
}

void canvas_assert_blend(int x, int y, uint32_t expected, int line)
{
	uint32_t actual = screen_pixel(screen_capture(NULL), x, y);
	for (int shift = 0; shift < 24; shift += 8) {
		ck_assert_msg(
			abs((int)(actual >> shift & 0xff) - (int)(expected >> shift & 0xff)) <= ROUNDING,
			"line %d: the pixel at %d, %d is %06x, not %06x", line, x, y, actual, expected);
	}
}
