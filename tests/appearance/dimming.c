/* dim_behind: how dark, how far, and under which window. */
#include "tests/appearance/canvas.h"

static struct win *dimming(struct win *win, uint32_t amount)
{
	fanlight_window_v1_set_dim_amount(win->params, amount);
	return win_commit(win);
}

static struct win *open_dialog(const struct win *main, uint32_t color, int x, uint32_t amount)
{
	return dimming(WIN_CREATE(main->app, "dialog", color, .type = FANLIGHT_TYPE_APPLICATION,
	                          .token = main->spec.token, .flags = FANLIGHT_FLAG_DIM_BEHIND,
	                          AT(x, 10, 50, 50)),
	               amount);
}

TEST(a_dim_is_as_dark_as_its_amount_and_goes_with_its_flag)
{
	struct win *dialog = open_dialog(canvas_ground(), RED, 10, 250000);
	ASSERT_BLEND(600, 600, 0xbfbfbf);
	ASSERT_AREA(RED, "10 10 50 50");
	dimming(dialog, 1000000);
	ASSERT_PIXEL(600, 600, BLACK);
	fanlight_window_v1_set_flags(dialog->params, 0);
	win_commit(dialog);
	ck_assert_str_eq(canvas_ink(), "10 10 50 50");
}

TEST(only_the_topmost_window_dims_and_it_dims_the_others)
{
	struct win *ground = canvas_ground();
	open_dialog(ground, RED, 10, 250000);
	struct win *upper = open_dialog(ground, BLUE, 100, 500000);
	ASSERT_BLEND(600, 600, 0x808080);
	ASSERT_BLEND(20, 20, 0x800000);
	win_close(upper);
	ASSERT_BLEND(600, 600, 0xbfbfbf);
	ASSERT_PIXEL(20, 20, RED);
}

TEST(a_dialog_dims_just_its_activity_and_follows_it)
{
	struct app *app = canvas_ground()->app;
	struct win *main = WIN_OPEN(app, "main", WHITE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                            .token = app_start_activity(app)->text, AT(200, 100, 400, 300));
	open_dialog(main, RED, 10, 500000);
	ck_assert_str_eq(canvas_ink(), "200 100 400 300");
	fanlight_window_v1_set_position(main->params, 300, 50);
	win_commit(main);
	ck_assert_str_eq(canvas_ink(), "300 50 400 300");
}

TEST(a_dim_has_the_corners_that_its_window_leaves_out_of_its_opaque_region)
{
	struct app *app = canvas_ground()->app;
	struct win *main = WIN_OPEN(app, "main", WHITE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                            .token = app_start_activity(app)->text, AT(200, 100, 400, 300));
	open_dialog(main, RED, 100, 500000);
	ASSERT_BLEND(200, 100, 0x808080);
	struct wl_region *region = wl_compositor_create_region(app->globals.compositor);
	wl_region_add(region, 0, 0, 400, 300);
	wl_region_subtract(region, 0, 0, 20, 20);
	wl_region_subtract(region, 380, 0, 20, 20);
	wl_surface_set_opaque_region(main->surface, region);
	win_commit(main);
	for (int side = 0; side < 2; side++) {
		ASSERT_PIXEL(side ? 595 : 204, 104, WHITE);
		ASSERT_BLEND(side ? 592 : 207, 107, 0x808080);
		ASSERT_BLEND(side ? 599 : 200, 399, 0x808080);
	}
	ck_assert_str_eq(canvas_ink(), "200 100 400 300");
}

TEST(an_overlay_dims_the_display_and_its_dim_takes_no_input)
{
	struct win *ground = canvas_ground();
	struct win *bubble =
		dimming(scene_bubble(FANLIGHT_FLAG_DIM_BEHIND | FANLIGHT_FLAG_NOT_FOCUSABLE), 500000);
	ASSERT_BLEND(0, 0, 0x808080);
	ASSERT_BLEND(1279, 719, 0x808080);
	ctl_tap(900, 500);
	ctl_click(900, 510);
	ASSERT_HEARD(ground, "touch_down press", "touch_down 0 900 500; press left 900 510");
	ASSERT_HEARD(bubble, "touch_down press", "");
}

TEST(a_toast_does_not_dim)
{
	struct app *app = canvas_ground()->app;
	WIN_OPEN(app, "toast", RED, .type = FANLIGHT_TYPE_TOAST, .flags = FANLIGHT_FLAG_DIM_BEHIND,
	         .token = app_toast_token(app_post_toast(app, NULL, SHORT)), AT(540, 600, 200, 50));
	ck_assert_str_eq(canvas_ink(), "540 600 200 50");
}
