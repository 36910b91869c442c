/* Secure windows are black in captures, and only there. */
#include "tests/privileged/picture.h"

#define BUBBLE_AREA "100 300 64 64"

TEST(a_secure_window_is_black_from_its_first_frame_until_it_drops_the_flag)
{
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	ASSERT_AREA(BLACK, BUBBLE_AREA);
	ASSERT_AREA(RED, "nowhere");

	fanlight_window_v1_set_flags(bubble->params, 0);
	win_commit(bubble);
	ASSERT_AREA(RED, BUBBLE_AREA);
}

TEST(a_translucent_secure_window_is_solid_black)
{
	scene_activity(app_connect(NOTES), "notes", BLUE);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	fanlight_window_v1_set_alpha(bubble->params, 100);
	plain_shm_buffer_fill(&bubble->buffer, 0x40400000);
	plain_shm_buffer_attach(&bubble->buffer, bubble->surface);
	win_commit(bubble);
	ASSERT_AREA(BLACK, BUBBLE_AREA);
}

TEST(a_window_above_a_secure_one_is_captured)
{
	WIN_OPEN(app_connect(NOTES), "bank", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	         .token = app_start_activity(app_connect(NOTES))->text, .flags = FANLIGHT_FLAG_SECURE);
	scene_bubble(0);
	ASSERT_AREA(BLACK, WHOLE_SCREEN);
	ASSERT_AREA(RED, BUBBLE_AREA);
}

TEST(a_sub_window_is_black_with_its_parent_whoever_added_it)
{
	struct win *bubble = scene_bubble(0);
	WIN_OPEN(scene_app_with(PANEL, "overlay"), "panel", GREEN,
	         .type = FANLIGHT_TYPE_APPLICATION_PANEL, .token = bubble->token, AT(64, 0, 36, 64));
	ASSERT_AREA(GREEN, "164 300 36 64");

	fanlight_window_v1_set_flags(bubble->params, FANLIGHT_FLAG_SECURE);
	win_commit(bubble);
	ASSERT_AREA(GREEN, "nowhere");
	ASSERT_AREA(BLACK, "100 300 100 64");
}

TEST(a_popup_is_black_with_its_window)
{
	win_commit(win_create_popup(scene_bubble(FANLIGHT_FLAG_SECURE), GREEN, 32, 0, 68, 64));
	ASSERT_AREA(GREEN, "nowhere");
	ASSERT_AREA(BLACK, "100 300 100 64");
}

TEST(a_subsurface_is_black_with_its_window)
{
	struct win *bubble = scene_bubble(0);
	struct app *app = bubble->app;
	struct wl_surface *video = wl_compositor_create_surface(app->globals.compositor);
	wl_subcompositor_get_subsurface(app_bind(app, &wl_subcompositor_interface, 1), video,
	                                bubble->surface);
	struct plain_shm_buffer buffer;
	ck_assert(plain_shm_buffer_init(&buffer, app->globals.shm, 20, 20));
	plain_shm_buffer_fill(&buffer, 0xff000000 | GREEN);
	plain_shm_buffer_attach(&buffer, video);
	wl_surface_commit(video);
	win_commit(bubble);
	ASSERT_AREA(GREEN, "100 300 20 20");

	fanlight_window_v1_set_flags(bubble->params, FANLIGHT_FLAG_SECURE);
	win_commit(bubble);
	ASSERT_AREA(GREEN, "nowhere");
}

/* The outer compositor's capture is the inner one's screen. */
TEST(a_secure_window_is_normal_on_screen)
{
	struct process *inner =
		process_start("fanlight --backend wayland --size 400x300 --no-shell --harness");
	const char *variables = strstr(stream_find(&inner->err, "fanlight: ready"), "WAYLAND_DISPLAY=");
	struct process *window = process_start(
		"env %s fanlight-window --type base_application --flags secure --color ff0000", variables);
	process_event(window, "focus");
	AWAIT_AREA(RED, CENTRED);

	process_output("env %s fanlightctl grant " RECORDER " capture", variables);
	struct picture picture =
		picture_from_grim(picture_start_grim(arena_printf("env %s " AS_RECORDER, variables), ""));
	ASSERT_SHOWS(picture, BLACK, "0 0 400 300");
	ASSERT_SHOWS(picture, RED, "nowhere");
}
