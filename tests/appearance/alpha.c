/* A window's alpha, on each of its surfaces. */
#include "alpha-modifier-v1-client-protocol.h"
#include "tests/appearance/canvas.h"

static void set_alpha(struct win *win, uint32_t alpha)
{
	fanlight_window_v1_set_alpha(win->params, alpha);
	win_commit(win);
}

TEST(alpha_holds_for_subsurfaces_and_popups_through_their_commits_and_can_be_taken_back)
{
	canvas_ground();
	struct win *bubble = scene_bubble(0);
	xdg_surface_set_window_geometry(bubble->xdg_surface, 0, 0, 64, 64);
	set_alpha(bubble, 500000);
	struct win *inlay = canvas_subsurface(bubble, GREEN, 64, 0, 20, 20);
	struct win *popup = win_commit(win_create_popup(bubble, BLUE, 0, 63, 50, 50));
	win_draw(inlay);
	win_draw(popup);
	ASSERT_BLEND(110, 310, 0xff8080);
	ASSERT_BLEND(170, 310, 0x80ff80);
	ASSERT_BLEND(110, 400, 0x8080ff);
	set_alpha(bubble, 1000000);
	ASSERT_PIXEL(110, 310, RED);
	ASSERT_AREA(GREEN, "164 300 20 20");
	ASSERT_AREA(BLUE, "100 363 50 50");
}

TEST(a_sub_window_has_an_alpha_of_its_own)
{
	canvas_ground();
	struct win *bubble = scene_bubble(0);
	set_alpha(bubble, 0);
	WIN_OPEN(bubble->app, "panel", BLUE, .type = FANLIGHT_TYPE_APPLICATION_PANEL,
	         .token = bubble->token, AT(0, 0, 10, 10));
	ck_assert_str_eq(canvas_ink(), "100 300 10 10");
}

TEST(an_alpha_that_changes_while_the_window_is_hidden_shows_when_it_returns)
{
	canvas_ground();
	struct win *bubble = scene_bubble(0);
	set_alpha(bubble, 500000);
	ctl_revoke(BUBBLE, "overlay");
	set_alpha(bubble, 1000000);
	ctl_grant(BUBBLE, "overlay");
	ASSERT_AREA(RED, "100 300 64 64");
}

TEST(the_backdrop_of_a_fullscreen_window_is_as_faint_as_the_window)
{
	struct app *app = canvas_ground()->app;
	struct win *film = WIN_OPEN(app, "film", RED, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                            .token = app_start_activity(app)->text, .stubborn = true);
	xdg_toplevel_set_fullscreen(film->toplevel, NULL);
	ASSERT_PIXEL(5, 5, BLACK);
	set_alpha(film, 500000);
	ASSERT_BLEND(5, 5, 0x808080);
}

static struct wp_alpha_modifier_surface_v1 *multiply(struct win *win, double factor)
{
	struct wp_alpha_modifier_surface_v1 *modifier = wp_alpha_modifier_v1_get_surface(
		app_bind(win->app, &wp_alpha_modifier_v1_interface, 1), win->surface);
	wp_alpha_modifier_surface_v1_set_multiplier(modifier, (uint32_t)(factor * UINT32_MAX));
	win_commit(win);
	return modifier;
}

TEST(a_multiplier_fades_one_surface_on_top_of_the_windows_alpha)
{
	canvas_ground();
	struct win *bubble = scene_bubble(0);
	canvas_subsurface(bubble, GREEN, 44, 44, 20, 20);
	struct wp_alpha_modifier_surface_v1 *modifier = multiply(bubble, 0.5);
	ASSERT_BLEND(110, 310, 0xff8080);
	ASSERT_PIXEL(150, 350, GREEN);
	set_alpha(bubble, 500000);
	ASSERT_BLEND(110, 310, 0xffbfbf);
	set_alpha(bubble, 1000000);
	ASSERT_BLEND(110, 310, 0xff8080);
	wp_alpha_modifier_surface_v1_destroy(modifier);
	win_commit(bubble);
	ASSERT_PIXEL(110, 310, RED);
}

TEST(a_multiplier_cannot_lift_the_limit_on_an_overlay_that_touches_pass)
{
	canvas_ground();
	multiply(scene_bubble(FANLIGHT_FLAG_NOT_TOUCHABLE), 1);
	ASSERT_BLEND(110, 310, 0xff3333);
}

TEST(a_multiplier_lets_no_touch_through_since_other_surfaces_may_be_opaque)
{
	struct win *ground = canvas_ground();
	multiply(scene_bubble(FANLIGHT_FLAG_NOT_TOUCHABLE), 0);
	struct win *second =
		WIN_OPEN(app_connect(BUBBLE), "second", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY,
	             .flags = FANLIGHT_FLAG_NOT_TOUCHABLE, AT(100, 300, 64, 64));
	multiply(second, 0);
	ctl_tap(110, 310);
	ASSERT_HEARD(ground, "touch_down", "");
}

TEST(a_faded_surface_hides_nothing_though_it_claims_to_be_opaque)
{
	canvas_ground();
	WIN_OPEN(app_connect(PANEL), "under", BLUE, .own_width = 100, .own_height = 100);
	struct win *over = WIN_OPEN(app_connect(BUBBLE), "over", RED);
	struct wl_region *all = wl_compositor_create_region(over->app->globals.compositor);
	wl_region_add(all, 0, 0, 400, 300);
	wl_surface_set_opaque_region(over->surface, all);
	win_commit(over);
	ASSERT_PIXEL(640, 360, RED);
	struct wp_alpha_modifier_surface_v1 *modifier = multiply(over, 0.5);
	ASSERT_BLEND(640, 360, 0x800080);
	wp_alpha_modifier_surface_v1_destroy(modifier);
	ASSERT_BLEND(640, 360, 0x800080);
}

TEST(a_faded_secure_window_is_as_black_in_a_capture_as_any)
{
	canvas_ground();
	multiply(scene_bubble(FANLIGHT_FLAG_SECURE), 0.25);
	ASSERT_AREA(BLACK, "100 300 64 64");
}
