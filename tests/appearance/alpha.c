/* A window's alpha, on each of its surfaces. */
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
