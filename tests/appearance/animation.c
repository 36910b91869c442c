/* Windows enter and leave, a step of the frozen clock at a time. */
#include "ext-session-lock-v1-client-protocol.h"
#include "tests/appearance/canvas.h"

#define REST 1000
#define FRAME "400 200 400 200"

static struct win *start(const char *speed)
{
	SESSION_START(.config = arena_printf("[animation]\nspeed = %s\n", speed));
	struct win *ground = canvas_ground();
	ctl_advance(REST);
	return ground;
}

static struct win *open_activity(uint32_t flags)
{
	struct app *app = app_connect(PANEL);
	return WIN_OPEN(app, "app", RED, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                .token = app_start_activity(app)->text, AT(400, 200, 400, 200),
	                .flags = FANLIGHT_FLAG_NOT_TOUCH_MODAL | flags);
}

static struct win *at_rest(struct win *win)
{
	ctl_advance(REST);
	return win;
}

static struct win *open_dialog(const struct win *main)
{
	struct win *dialog = WIN_CREATE(main->app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION,
	                                .token = main->spec.token, .flags = FANLIGHT_FLAG_DIM_BEHIND,
	                                AT(400, 200, 400, 200));
	fanlight_window_v1_set_dim_amount(dialog->params, 500000);
	return win_commit(dialog);
}

TEST(an_activity_fades_in_and_grows)
{
	start("1");
	open_activity(0);
	ck_assert_str_eq(canvas_ink(), "nowhere");
	ctl_advance(100);
	ck_assert_str_eq(canvas_ink(), "404 202 392 196");
	ASSERT_BLEND(600, 300, 0xff4040);
	ctl_advance(100);
	ASSERT_AREA(RED, FRAME);
}

static void kill_client(struct win *win)
{
	app_kill(win->app);
}

static void drop_parameters(struct win *win)
{
	fanlight_window_v1_destroy(win->params);
}

static const struct {
	void (*end)(struct win *win);
	const char *stack;
} endings[] = {
	{win_close, "*ground"},
	{kill_client, "*ground"},
	{drop_parameters, "*ground"},
	{win_unmap, "(app) *ground"},
};

TEST_EACH(an_activity_is_gone_at_once_while_its_picture_fades_and_shrinks, endings)
{
	start("1");
	struct win *win = at_rest(open_activity(0));
	canvas_subsurface(win, GREEN, 0, 0, 200, 100);
	row->end(win);
	AWAIT_STACK(row->stack);
	ASSERT_AREA(RED, FRAME);
	ASSERT_AREA(GREEN, "400 200 200 100");
	ctl_advance(80);
	ck_assert_str_eq(canvas_ink(), "412 206 376 188");
	ASSERT_BLEND(700, 350, 0xffbfbf);
	ctl_advance(80);
	ck_assert_str_eq(canvas_ink(), "nowhere");
}

TEST(a_plain_window_moves_too_and_enters_again_after_an_unmap)
{
	start("1");
	struct win *win = at_rest(WIN_OPEN(app_connect(NULL), "plain", RED));
	win_unmap(win);
	ASSERT_AREA(RED, CENTRED);
	ctl_advance(REST);
	win_commit(win);
	ASSERT_STACK("*plain ground");
	ctl_advance(100);
	ASSERT_BLEND(600, 300, 0xff4040);
}

TEST(a_dialog_and_its_dim_fade_together)
{
	struct win *dialog = open_dialog(start("1"));
	ck_assert_str_eq(canvas_ink(), "nowhere");
	ctl_advance(80);
	ASSERT_BLEND(5, 5, 0x9f9f9f);
	ASSERT_BLEND(401, 300, 0x9f9f9f);
	ASSERT_BLEND(402, 300, 0xe72828);
	ctl_advance(80);
	ASSERT_AREA(RED, FRAME);
	win_close(dialog);
	ASSERT_BLEND(5, 5, 0x808080);
	ctl_advance(60);
	ASSERT_BLEND(5, 5, 0xdfdfdf);
	ASSERT_BLEND(600, 300, 0xe7a7a7);
	ctl_advance(60);
	ck_assert_str_eq(canvas_ink(), "nowhere");
}

TEST(a_dim_that_passes_between_dialogs_does_not_flash)
{
	struct win *ground = start("1");
	at_rest(open_dialog(ground));
	struct win *upper = open_dialog(ground);
	ASSERT_BLEND(5, 5, 0x808080);
	win_close(at_rest(upper));
	ASSERT_BLEND(5, 5, 0x808080);
}

TEST(a_toast_slides_up_and_sinks_when_its_time_is_over)
{
	struct app *app = start("1")->app;
	scene_toast_window(app, app_post_toast(app, NULL, SHORT), RED);
	ck_assert_str_eq(canvas_ink(), "nowhere");
	ctl_advance(100);
	ck_assert_str_eq(canvas_ink(), "540 604 200 50");
	ctl_advance(1900);
	ASSERT_STACK("*ground");
	ASSERT_AREA(RED, "540 600 200 50");
	ctl_advance(80);
	ck_assert_str_eq(canvas_ink(), "540 612 200 50");
	ASSERT_BLEND(600, 630, 0xffbfbf);
	ctl_advance(80);
	ck_assert_str_eq(canvas_ink(), "nowhere");
}

TEST(input_and_frames_wait_for_neither_entry_nor_exit)
{
	struct win *ground = start("1"), *win = open_activity(0);
	ASSERT_STACK("*app ground");
	ck_assert_str_eq(canvas_ink(), "nowhere");
	ctl_tap(400, 200);
	ASSERT_HEARD(win, "touch_down", "touch_down 0 0 0");
	win_await_frame(win);
	win_close(at_rest(win));
	ctl_tap(600, 300);
	ASSERT_HEARD(ground, "touch_down", "touch_down 0 600 300");
}

TEST(the_speed_divides_the_time)
{
	start("0.5");
	open_activity(0);
	ctl_advance(200);
	ASSERT_BLEND(600, 300, 0xff4040);
}

TEST(at_speed_0_nothing_moves)
{
	start("0");
	struct win *win = open_activity(0);
	ASSERT_AREA(RED, FRAME);
	win_close(win);
	ck_assert_str_eq(canvas_ink(), "nowhere");
}

static void note_release(void *released, const char *event, const union wl_argument *arguments)
{
	*(bool *)released = true;
}

TEST(on_a_running_clock_a_motion_ends_by_itself)
{
	SESSION_START(.no_harness = true);
	struct win *win = WIN_OPEN(app_connect(NULL), "plain", RED);
	AWAIT_AREA(RED, CENTRED);
	bool released = false;
	journal_follow(NULL, win->buffer.buffer, note_release, &released);
	win_unmap(win);
	AWAIT(released);
}

TEST(a_secure_window_and_its_sub_windows_leave_in_black)
{
	start("1");
	struct win *win = open_activity(FANLIGHT_FLAG_SECURE);
	WIN_OPEN(win->app, "panel", BLUE, .type = FANLIGHT_TYPE_APPLICATION_PANEL, .token = win->token,
	         AT(400, 0, 100, 200));
	drop_parameters(at_rest(win));
	ASSERT_AREA(BLACK, "400 200 500 200");
	ctl_advance(80);
	ASSERT_AREA(BLACK, "412 206 470 188");
	ck_assert_str_eq(canvas_ink(), "412 206 470 188");
}

TEST(a_plain_window_that_turns_secure_leaves_no_picture_behind)
{
	start("1");
	struct win *win = at_rest(WIN_OPEN(app_connect(NULL), "plain", RED));
	win->spec.type = FANLIGHT_TYPE_BASE_APPLICATION;
	win->spec.token = app_start_activity(win->app)->text;
	win->spec.flags = FANLIGHT_FLAG_SECURE;
	win->spec.color = BLUE;
	win_attach(win);
	win_draw(win);
	ASSERT_AREA(BLUE, "nowhere");
}

static void hide_overlays(struct win *ground)
{
	fanlight_window_v1_set_hide_overlays(ground->params, 1);
	win_commit(ground);
}

static void swap_displays(struct win *ground)
{
	ctl("{'command': 'display add', 'width': 1280, 'height': 720}");
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
}

static void switch_user(struct win *ground)
{
	process_output("fanlightctl user switch kim");
}

static void lock(struct win *ground)
{
	ext_session_lock_manager_v1_lock(
		app_bind(app_connect(NULL), &ext_session_lock_manager_v1_interface, 1));
	AWAIT_STACK("(ground)");
}

static const struct {
	void (*happen)(struct win *ground);
} cuts[] = {{hide_overlays}, {swap_displays}, {switch_user}, {lock}};

TEST_EACH(a_picture_that_is_leaving_goes_at_once_when_the_scene_changes, cuts)
{
	struct win *ground = start("1");
	win_close(at_rest(open_activity(0)));
	ASSERT_AREA(RED, FRAME);
	row->happen(ground);
	ASSERT_AREA(RED, "nowhere");
}

TEST(of_a_flood_of_windows_only_sixteen_move)
{
	struct app *app = start("1")->app;
	const char *token = app_start_activity(app)->text;
	WIN_OPEN(app, "main", WHITE, .type = FANLIGHT_TYPE_BASE_APPLICATION, .token = token);
	ctl_advance(REST);
	struct win *wins[20];
	for (int i = 0; i < 20; i++) {
		wins[i] = WIN_OPEN(app, "small", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = token,
		                   AT(i * 10, 0, 10, 10));
	}
	ck_assert_str_eq(canvas_ink(), "160 0 40 10");
	ctl_advance(REST);
	for (int i = 0; i < 20; i++) {
		win_close(wins[i]);
	}
	ck_assert_str_eq(canvas_ink(), "0 0 160 10");
}
