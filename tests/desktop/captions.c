/* The shell draws a title bar for a window that asks for one through xdg-decoration. */
#include <signal.h>

#include "tests/fixture/desk.h"
#include "xdg-decoration-unstable-v1-client-protocol.h"

#define CAPTION 0x2e3647
#define SERVER_SIDE ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE
#define CLIENT_SIDE ZXDG_TOPLEVEL_DECORATION_V1_MODE_CLIENT_SIDE

/* On the caption of a new window, whose frame is 440 190 400 340. */
#define BLANK 650, 210
#define MINIMIZE 756, 210
#define MAXIMIZE 788, 210
#define CLOSE 820, 210
#define RESTORE 1228, 20 /* once it is maximized */

static struct zxdg_toplevel_decoration_v1 *decoration; /* the latest */
static uint32_t answer;

static void handle_configure(void *data, struct zxdg_toplevel_decoration_v1 *proxy, uint32_t mode)
{
	answer = mode;
}

#define NO_MODE 0

static struct win *ask_for(struct win *win, uint32_t mode)
{
	static const struct zxdg_toplevel_decoration_v1_listener listener = {handle_configure};
	decoration = zxdg_decoration_manager_v1_get_toplevel_decoration(
		app_bind(win->app, &zxdg_decoration_manager_v1_interface, 1), win->toplevel);
	zxdg_toplevel_decoration_v1_add_listener(decoration, &listener, NULL);
	if (mode != NO_MODE) {
		zxdg_toplevel_decoration_v1_set_mode(decoration, mode);
	}
	return win_commit(win);
}

static struct win *open_asking_for(uint32_t mode)
{
	return ask_for(WIN_CREATE(app_connect("org.example.Notes"), "notes", BLUE), mode);
}

static struct win *open_captioned(const char *keys)
{
	desk_start(keys);
	struct win *win = open_asking_for(SERVER_SIDE);
	AWAIT_STACK("*notes Caption");
	return win;
}

/* The shell answers a press with a request, and only from then on does the window follow. */
static void drag(int x, int y, int x2, int y2, const char *blue_area)
{
	ctl_down(POINTER, x, y);
	const char *area = "";
	for (int tries = 0; tries < 1000 && strcmp(area, blue_area) != 0; tries++) {
		ctl_move(POINTER, x2 + 1, y2);
		ctl_move(POINTER, x2, y2);
		area = screen_area(screen_capture(NULL), BLUE);
	}
	ctl_up(POINTER, x2, y2);
	ck_assert_str_eq(area, blue_area);
}

TEST(a_caption_moves_and_resizes_its_window_and_goes_with_it)
{
	struct win *notes = open_captioned(NO_DESKTOP);
	ck_assert_uint_eq(answer, SERVER_SIDE);
	ASSERT_FRAME("notes", "440 190 400 340");
	ASSERT_AREA(BLUE, "440 230 400 300");
	AWAIT_PIXEL(650, 210, CAPTION);

	drag(BLANK, 450, 110, "240 130 400 300");
	ASSERT_FRAME("Caption", "240 90 400 340");
	drag(644, 434, 694, 454, "240 130 450 320");
	ASSERT_HEARD(notes, "press", "");
	ASSERT_STACK("*notes Caption");

	win_commit(win_create_popup(notes, RED, 10, 10, 50, 50));
	ASSERT_AREA(RED, "250 140 50 50");
	win_unmap(notes);
	ASSERT_STACK("");
}

TEST(its_buttons_maximize_minimize_and_close)
{
	struct win *notes = open_captioned(NO_DESKTOP);
	ctl_click(MAXIMIZE);
	AWAIT_AREA(BLUE, "0 40 1280 680");
	AWAIT_PIXEL(1279, 0, CAPTION);
	ctl_click(RESTORE);
	AWAIT_AREA(BLUE, "440 230 400 300");
	AWAIT_AREA(CAPTION, "440 190 400 40");

	ctl_click(CLOSE);
	ctl_click(MINIMIZE);
	AWAIT_STACK("(notes) (Caption)");
	ASSERT_HEARD(notes, "close", "close");
}

TEST(fullscreen_has_no_caption_and_a_new_shell_draws_it_again)
{
	open_captioned(NO_DESKTOP TELLS_ITS_PID);
	ctl_key("super+f");
	AWAIT_STACK("*notes");
	ASSERT_AREA(BLUE, "0 0 1280 720");
	ctl_key("super+f");
	AWAIT_STACK("*notes Caption");
	ASSERT_AREA(BLUE, "440 230 400 300");

	ctl_key("super+Up");
	kill(desk_await_pid(), SIGKILL);
	AWAIT_STACK("*notes");
	ctl_advance(1);
	AWAIT_STACK("*notes Caption");
	ASSERT_AREA(BLUE, "0 40 1280 680");
}

TEST(a_client_may_keep_its_own_title_bar)
{
	desk_start(NO_DESKTOP);
	open_asking_for(CLIENT_SIDE);
	ck_assert_uint_eq(answer, CLIENT_SIDE);
	ASSERT_FRAME("notes", "440 210 400 300");
}

TEST(a_client_that_names_no_mode_gets_a_caption)
{
	desk_start(NO_DESKTOP);
	open_asking_for(NO_MODE);
	ck_assert_uint_eq(answer, SERVER_SIDE);
	AWAIT_STACK("*notes Caption");
}

static void give_type(struct win *win, enum fanlight_type type, const char *token)
{
	win->spec.type = type;
	win->spec.token = token;
	win->spec.width = win->spec.height = FANLIGHT_SIZE_WRAP_CONTENT;
	win_attach(win);
	win_commit(win);
}

TEST(a_window_that_gets_an_application_type_keeps_a_caption_that_moves_it)
{
	struct win *notes = open_captioned(NO_DESKTOP);
	give_type(notes, FANLIGHT_TYPE_BASE_APPLICATION, app_start_activity(notes->app)->text);
	AWAIT_STACK("*notes Caption");
	ck_assert_uint_eq(answer, SERVER_SIDE);
	AWAIT_PIXEL(650, 210, CAPTION);
	drag(BLANK, 450, 110, "240 130 400 300");
}

TEST(a_dim_covers_the_caption_but_not_what_shows_beside_its_round_corners)
{
	desk_start("bar = false\nbackground = \"#ffffff\"\n");
	struct win *notes = open_asking_for(SERVER_SIDE);
	const char *activity = app_start_activity(notes->app)->text;
	give_type(notes, FANLIGHT_TYPE_BASE_APPLICATION, activity);
	AWAIT_STACK("*notes Caption Wallpaper");
	AWAIT_PIXEL(650, 210, CAPTION);
	uint32_t beside = screen_pixel(screen_capture(NULL), 440, 190);
	WIN_OPEN(notes->app, "dialog", RED, .type = FANLIGHT_TYPE_APPLICATION, .token = activity,
	         .flags = FANLIGHT_FLAG_DIM_BEHIND, .width = 50, .height = 50);
	ASSERT_PIXEL(650, 210, 0x000000);
	ASSERT_PIXEL(440, 529, 0x000000);
	ck_assert_uint_ne(beside, 0x000000);
	ASSERT_PIXEL(440, 190, beside);
}

TEST(a_window_past_the_limit_of_captions_is_told_to_draw_its_own)
{
	desk_start(NO_DESKTOP);
	for (int i = 0; i < 64; i++) {
		open_asking_for(SERVER_SIDE);
	}
	ck_assert_uint_eq(answer, SERVER_SIDE);
	ck_assert_int_eq(ctl_box(ctl_window("notes")).height, 340);
	open_asking_for(SERVER_SIDE);
	ck_assert_uint_eq(answer, CLIENT_SIDE);
	ck_assert_int_eq(ctl_box(ctl_window("notes")).height, 300);
}

TEST(a_window_that_becomes_an_overlay_is_told_that_it_has_no_caption)
{
	struct win *notes = open_captioned(NO_DESKTOP);
	ctl_grant(notes->app->package, "overlay");
	give_type(notes, FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	ck_assert_uint_eq(answer, CLIENT_SIDE);
	ASSERT_FRAME("notes", "440 210 400 300");
}

TEST(a_type_that_is_applied_with_no_commit_is_answered_too)
{
	struct win *notes = open_captioned(NO_DESKTOP);
	ctl_grant(notes->app->package, "overlay");
	struct fanlight_window_v1 *window = fanlight_window_manager_v1_create_window(
		app_bind(notes->app, &fanlight_window_manager_v1_interface, 2));
	fanlight_window_v1_set_surface(window, notes->surface);
	fanlight_window_v1_set_type(window, FANLIGHT_TYPE_APPLICATION_OVERLAY);
	fanlight_window_v1_apply(window);
	app_sync(notes->app);
	app_sync(notes->app);
	ck_assert_uint_eq(answer, CLIENT_SIDE);
	arena_keep(window);
}

/* As Qt does, if it has given up on a frame callback meanwhile. */
TEST(an_overlay_that_comes_back_smaller_and_never_takes_its_size_is_shown_all_the_same)
{
	desk_start(NO_DESKTOP);
	struct win *notes =
		WIN_CREATE(app_connect("org.example.Notes"), "notes", BLUE, .stubborn = true);
	ctl_grant(notes->app->package, "overlay");
	struct fanlight_window_v1 *window = fanlight_window_manager_v1_create_window(
		app_bind(notes->app, &fanlight_window_manager_v1_interface, 2));
	fanlight_window_v1_set_type(window, FANLIGHT_TYPE_APPLICATION_OVERLAY);
	fanlight_window_v1_set_size(window, FANLIGHT_SIZE_WRAP_CONTENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_window_v1_set_surface(window, notes->surface);
	fanlight_window_v1_apply(window);
	ask_for(notes, NO_MODE);
	ASSERT_AREA(BLUE, "440 210 400 300");

	zxdg_toplevel_decoration_v1_destroy(decoration);
	win_hide(notes, true);
	notes->spec.own_width = 394;
	notes->spec.own_height = 266;
	notes->spec.blank = true;
	ask_for(win_reshow(notes), NO_MODE);
	win_draw(notes);
	AWAIT_AREA(BLUE, "443 227 394 266");
	ASSERT_CONTAINS(journal_take(&notes->journal, "configure"), "configure 400 300");
	arena_keep(window);
}

TEST(a_client_that_was_offered_title_bars_can_still_ask_once_there_are_none)
{
	SESSION_START(.config = "[desktop]\nmode = single\n");
	struct app *app = app_connect(NULL);
	folder_write("config.ini", "");
	ctl("{'command': 'reload'}");
	ck_assert(!app_is_offered(app_connect(NULL), zxdg_decoration_manager_v1_interface.name));
	app_bind(app, &zxdg_decoration_manager_v1_interface, 1);
	WIN_OPEN(app, "notes", BLUE);
	ASSERT_STACK("*notes");
}

TEST(without_a_shell_the_client_draws_its_own_and_in_a_kiosk_nobody_does)
{
	ck_assert(!app_is_offered(app_connect(NULL), zxdg_decoration_manager_v1_interface.name));

	desk_start(NO_DESKTOP "[desktop]\nmode = single\n");
	open_asking_for(CLIENT_SIDE);
	ck_assert_uint_eq(answer, SERVER_SIDE);
	ASSERT_AREA(BLUE, "0 0 1280 720");
}
