/* The scaled flag: a small picture in a large frame, and the way back for input. */
#include "tests/appearance/canvas.h"

/* 100x50 in a frame of 400x100. */
static struct win *open_scaled(uint32_t flags)
{
	return WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "scaled", RED,
	                .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	                .flags = FANLIGHT_FLAG_SCALED | FANLIGHT_FLAG_NOT_FOCUSABLE | flags,
	                AT(200, 100, 400, 100), .own_width = 100, .own_height = 50);
}

TEST(the_content_fills_the_frame_at_whatever_size_it_is_drawn)
{
	struct win *win = open_scaled(0);
	ASSERT_HEARD(win, "configure", "configure 0 0");
	ASSERT_AREA(RED, "200 100 400 100");
	win->spec.own_width = 800;
	win->spec.own_height = 600;
	win_draw(win);
	ASSERT_AREA(RED, "200 100 400 100");
	ctl_tap(599, 150);
	ASSERT_HEARD(win, "touch_down", "touch_down 0 798 300");
}

TEST(subsurfaces_and_popups_are_stretched_with_it_and_get_their_own_coordinates)
{
	struct win *win = open_scaled(0);
	struct win *inlay = canvas_subsurface(win, GREEN, 10, 20, 30, 10);
	struct win *popup = win_commit(win_create_popup(win, BLUE, 50, 40, 20, 30));
	win_draw(inlay);
	ASSERT_AREA(GREEN, "240 140 120 20");
	ASSERT_AREA(BLUE, "400 180 80 60");
	ctl_tap(260, 150);
	ASSERT_HEARD(inlay, "touch_down", "touch_down 0 5 5");
	ctl_tap(440, 230);
	ASSERT_HEARD(popup, "touch_down", "touch_down 0 10 25");
}

TEST(a_stretched_popup_stays_on_the_display)
{
	win_commit(win_create_popup(open_scaled(0), BLUE, 90, 0, 200, 30));
	ASSERT_AREA(BLUE, "480 100 800 60");
}

TEST(a_gesture_is_mapped_back_even_outside_the_frame)
{
	struct win *win = open_scaled(0);
	ctl_down(0, 400, 120);
	ctl_move(0, 1000, 300);
	ASSERT_HEARD(win, "touch_down touch_motion", "touch_down 0 50 10; touch_motion 0 200 100");
	ctl_up(0, 1000, 300);
	ctl_click(240, 180);
	ASSERT_HEARD(win, "press", "press left 10 40");
}

TEST(the_input_region_is_stretched_too)
{
	struct win *win = open_scaled(0);
	struct wl_region *left_half = wl_compositor_create_region(win->app->globals.compositor);
	wl_region_add(left_half, 0, 0, 50, 50);
	wl_surface_set_input_region(win->surface, left_half);
	win_commit(win);
	ctl_tap(396, 100);
	ctl_tap(400, 100);
	ASSERT_HEARD(win, "touch_down", "touch_down 0 49 0");
}

TEST(it_is_the_geometry_that_fills_the_frame_and_a_shadow_is_cut_off)
{
	struct win *win = open_scaled(0);
	xdg_surface_set_window_geometry(win->xdg_surface, 10, 10, 80, 25);
	win_commit(win);
	ASSERT_AREA(RED, "200 100 400 100");
	ctl_tap(205, 104);
	ASSERT_HEARD(win, "touch_down", "touch_down 0 11 11");
}

TEST(without_the_flag_the_content_has_its_own_size_again)
{
	struct win *win = open_scaled(0);
	win->spec.stubborn = true;
	canvas_subsurface(win, GREEN, 10, 20, 30, 10);
	ASSERT_AREA(GREEN, "240 140 120 20");
	fanlight_window_v1_set_flags(win->params, FANLIGHT_FLAG_NOT_FOCUSABLE);
	win_commit(win);
	ASSERT_AREA(RED, "200 100 100 50");
	ASSERT_AREA(GREEN, "210 120 30 10");
}

TEST(a_secure_one_is_black_all_over_its_frame)
{
	open_scaled(FANLIGHT_FLAG_SECURE);
	ASSERT_AREA(BLACK, "200 100 400 100");
}
