/* A covered window leaves the scene at the next picture, and is back when one needs it. */
#include "tests/appearance/canvas.h"

#define UNDER "200 200 100 100"
#define LID "100 100 400 400"

static struct win *under, *lid;

static void set_opaque(struct win *win, int width, int height)
{
	struct wl_region *region = wl_compositor_create_region(win->app->globals.compositor);
	wl_region_add(region, 0, 0, width, height);
	wl_surface_set_opaque_region(win->surface, region);
	wl_region_destroy(region);
	win_commit(win);
}

static struct win *open_opaque(const char *title, uint32_t color, int corner, int side)
{
	struct app *app = app_connect(NOTES);
	struct win *win =
		WIN_OPEN(app, title, color, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	             .token = app_start_activity(app)->text, .flags = FANLIGHT_FLAG_NOT_TOUCH_MODAL,
	             AT(corner, corner, side, side));
	set_opaque(win, side, side);
	return win;
}

static void cover(void)
{
	under = open_opaque("under", RED, 200, 100);
	lid = open_opaque("lid", BLUE, 100, 400);
	ASSERT_AREA(RED, "nowhere");
}

static void close_lid(void)
{
	win_close(lid);
}

static void minimize_lid(void)
{
	xdg_toplevel_set_minimized(lid->toplevel);
}

static void move_lid(void)
{
	fanlight_window_v1_set_position(lid->params, 600, 100);
	win_commit(lid);
}

static void fade_lid(void)
{
	fanlight_window_v1_set_alpha(lid->params, 0);
	win_commit(lid);
}

static void clear_lid(void)
{
	plain_shm_buffer_fill(&lid->buffer, 0);
	plain_shm_buffer_attach(&lid->buffer, lid->surface);
	set_opaque(lid, 400, 10);
}

static void raise_under(void)
{
	ctl_key("alt+Tab");
}

static void (*const revelations[])(void) = {
	close_lid, minimize_lid, move_lid, fade_lid, clear_lid, raise_under,
};

TEST_EACH(it_shows_again_however_it_is_uncovered, revelations)
{
	cover();
	(*row)();
	ASSERT_AREA(RED, UNDER);
	win_await_frame(under);
}

TEST(it_comes_out_by_itself_and_gets_frames_with_no_capture_to_prompt_that)
{
	cover();
	fanlight_window_v1_set_position(under->params, 600, 200);
	win_await_frame(under);
	ASSERT_AREA(RED, "600 200 100 100");
}

TEST(its_popups_and_subsurfaces_reach_out_and_take_input)
{
	cover();
	struct win *popup = win_commit(win_create_popup(under, GREEN, 99, 0, 300, 50));
	ASSERT_AREA(GREEN, "500 200 99 50");
	win_close(popup);
	ASSERT_AREA(GREEN, "nowhere");
	xdg_surface_set_window_geometry(under->xdg_surface, 0, 0, 100, 100);
	canvas_subsurface(under, YELLOW, 0, 400, 20, 20);
	ASSERT_FIELD(ctl("{'command': 'explain', 'x': 210, 'y': 610}"), "target/title", "under");
	ASSERT_AREA(YELLOW, "200 600 20 20");
}

TEST(its_dim_reaches_out)
{
	canvas_ground();
	cover();
	fanlight_window_v1_set_flags(under->params, FANLIGHT_FLAG_DIM_BEHIND);
	fanlight_window_v1_set_dim_amount(under->params, 500000);
	win_commit(under);
	ASSERT_BLEND(900, 600, 0x808080);
}

TEST(it_takes_the_touches_that_its_cover_lets_through)
{
	cover();
	fanlight_window_v1_set_flags(lid->params, FANLIGHT_FLAG_NOT_TOUCHABLE);
	win_commit(lid);
	ASSERT_AREA(RED, "nowhere");
	ctl_tap(250, 250);
	ASSERT_STACK("*under lid");
}

TEST(several_come_back_in_their_order_around_one_that_never_left)
{
	under = open_opaque("under", RED, 200, 100);
	open_opaque("between", GREEN, 250, 300);
	open_opaque("upper", YELLOW, 280, 40);
	lid = open_opaque("lid", BLUE, 100, 400);
	ASSERT_AREA(BLUE, LID);
	win_close(lid);
	ASSERT_PIXEL(240, 240, RED);
	ASSERT_PIXEL(260, 260, GREEN);
	ASSERT_AREA(YELLOW, "280 280 40 40");
}

TEST(it_shows_through_a_cover_that_is_leaving_and_itself_leaves_unseen)
{
	SESSION_START(.config = "[animation]\nspeed = 1\n");
	struct win *bottom = open_opaque("bottom", GREEN, 200, 50);
	under = open_opaque("under", RED, 200, 100);
	lid = open_opaque("lid", BLUE, 100, 400);
	ctl_advance(1000);
	ASSERT_AREA(BLUE, LID);
	win_close(bottom);
	win_close(lid);
	ASSERT_PIXEL(250, 250, BLUE);
	ctl_advance(1000);
	ASSERT_AREA(RED, UNDER);
}
