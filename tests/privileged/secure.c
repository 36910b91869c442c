/* Secure windows are black in captures, and only there. */
#include "tests/privileged/recorder.h"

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

/* Each of these puts green at 164 300 36 64, beside the bubble, and nowhere else. */

static struct win *open_panel(struct win *parent, int x, int width, uint32_t color)
{
	return WIN_OPEN(parent->app, "panel", color, .type = FANLIGHT_TYPE_APPLICATION_PANEL,
	                .token = parent->token, AT(x, 0, width, 64));
}

static void add_sub_window(struct win *bubble)
{
	open_panel(bubble, 64, 36, GREEN);
}

static void add_popup(struct win *bubble)
{
	win_commit(win_create_popup(bubble, GREEN, 64, 0, 36, 64));
}

static void add_popup_of_a_popup(struct win *bubble)
{
	add_popup(win_commit(win_create_popup(bubble, RED, 0, 0, 64, 64)));
}

static void add_popup_of_a_sub_window(struct win *bubble)
{
	add_popup(open_panel(bubble, 0, 64, RED));
}

static void add_subsurface(struct win *bubble)
{
	struct app *app = bubble->app;
	struct wl_surface *video = wl_compositor_create_surface(app->globals.compositor);
	wl_subsurface_set_position(
		wl_subcompositor_get_subsurface(app_bind(app, &wl_subcompositor_interface, 1), video,
	                                    bubble->surface),
		64, 0);
	struct plain_shm_buffer buffer;
	ck_assert(plain_shm_buffer_init(&buffer, app->globals.shm, 36, 64));
	plain_shm_buffer_fill(&buffer, 0xff000000 | GREEN);
	plain_shm_buffer_attach(&buffer, video);
	wl_surface_commit(video);
	xdg_surface_set_window_geometry(bubble->xdg_surface, 0, 0, 64, 64);
	win_commit(bubble);
}

static void (*const additions[])(struct win *bubble) = {
	add_sub_window, add_popup, add_popup_of_a_popup, add_popup_of_a_sub_window, add_subsurface,
};

static void expect_censored(struct picture picture, const char *black)
{
	ASSERT_SHOWS(picture, BLACK, black);
	ASSERT_SHOWS(picture, RED, "nowhere");
	ASSERT_SHOWS(picture, GREEN, "nowhere");
}

/* A copy with damage that already waits gets the very first frame in which anything differs. */
static void expect_first_frame_censored(struct shot *waiting, const char *black)
{
	AWAIT(*journal_last(&waiting->journal, "ready"));
	expect_censored(waiting->picture, black);
}

TEST_EACH(what_belongs_to_a_secure_window_is_black_on_every_route_from_its_first_frame, additions)
{
	struct recorder recorder = recorder_connect();
	struct shot *waiting = recorder_await_change(recorder);
	struct win *bubble = scene_bubble(FANLIGHT_FLAG_SECURE);
	expect_first_frame_censored(waiting, "100 100 64 64");

	waiting = recorder_await_change(recorder);
	(*row)(bubble);
	expect_first_frame_censored(waiting, "100 100 100 64");
	expect_censored(recorder_copy(recorder_prepare(recorder, true, 0, 200, 400, 400)),
	                "100 100 100 64");
	ASSERT_AREA(BLACK, "100 300 100 64");
	ASSERT_AREA(GREEN, "nowhere");

	fanlight_window_v1_set_flags(bubble->params, 0);
	win_commit(bubble);
	ASSERT_AREA(GREEN, "164 300 36 64");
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
