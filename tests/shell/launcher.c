/* The launcher's panel, and what a program gets from being launched. */
#include "input-method-unstable-v2-client-protocol.h"
#include "tests/fixture/desk.h"
#include "util/count.h"

#define FIRST_ROW_Y 122
#define ROW_HEIGHT 48

/* Applications "App 00" and so on, each of which prints its number. */
static void start_with_apps(int count)
{
	for (int i = 0; i < count; i++) {
		desk_install(arena_printf(USER_APPS "%c.desktop", 'z' - i),
		             arena_printf("Name=App %02d\nExec=echo %d", i, i));
	}
	desk_start("wallpaper = false");
}

TEST(the_keys_move_through_a_list_that_is_longer_than_the_panel)
{
	static const char *const moves[][2] = {
		{"Up Return", "0"},        {"Down Down Up Return", "1"}, {"Next Return", "8"},
		{"End Down Return", "11"}, {"End Home Tab Return", "1"},
	};
	start_with_apps(12);
	for (size_t i = 0; i < COUNT(moves); i++) {
		desk_open_launcher();
		ctl_key(moves[i][0]);
		ck_assert_str_eq(desk_launched(), moves[i][1]);
	}
}

TEST(a_click_launches_the_row_that_the_wheel_has_brought_there)
{
	start_with_apps(12);
	desk_open_launcher();
	ASSERT_PIXEL(360, FIRST_ROW_Y, 0x3d475c);
	ctl("{'command': 'input scroll', 'x': 200, 'y': 200, 'steps': 2}");
	ctl_click(200, FIRST_ROW_Y + ROW_HEIGHT);
	ck_assert_str_eq(desk_launched(), "3");
}

TEST(typing_narrows_the_list_and_backspace_widens_it)
{
	start_with_apps(3);
	desk_open_launcher();
	ASSERT_FRAME("Launcher", "6 42 380 208");
	ctl_type("02");
	AWAIT_TEXT(ctl_frame("Launcher"), "6 42 380 112");
	ctl_type("x");
	ctl_key("Return BackSpace BackSpace");
	AWAIT_TEXT(ctl_frame("Launcher"), "6 42 380 208");
	ctl_type("1");
	ctl_key("Return");
	ck_assert_str_eq(desk_launched(), "1");
}

TEST(text_that_is_being_composed_shows_in_the_field_and_is_searched_for_once_it_is_committed)
{
	start_with_apps(3);
	ctl_grant("org.example.Typist", "system");
	struct app *app = app_connect("org.example.Typist");
	struct zwp_input_method_v2 *method = zwp_input_method_manager_v2_get_input_method(
		app_bind(app, &zwp_input_method_manager_v2_interface, 1), app->seat.wl_seat);
	struct journal *journal = arena_alloc(sizeof(*journal));
	journal_follow(journal, method, NULL, NULL);
	desk_open_launcher();
	AWAIT(*journal_last(journal, "done"));

	AWAIT_PIXEL(64, 62, ACCENT);
	/* An input method that hides its cursor leaves none in the field. */
	zwp_input_method_v2_set_preedit_string(method, "zero two", -1, -1);
	zwp_input_method_v2_commit(method, 1);
	loop_settle();
	AWAIT_PIXEL(64, 62, 0x1b212d);
	ASSERT_FRAME("Launcher", "6 42 380 208");
	zwp_input_method_v2_commit_string(method, "02");
	zwp_input_method_v2_commit(method, 1);
	AWAIT_TEXT(ctl_frame("Launcher"), "6 42 380 112");
}

TEST(a_search_prefers_names_and_ignores_case_and_accents)
{
	desk_install(USER_APPS "a.desktop", "Name=Atlas\nKeywords=edit;maps;\nExec=echo atlas");
	desk_install(USER_APPS "b.desktop", "Name=Credit\nComment=Money\nExec=echo credit");
	desk_install(USER_APPS "c.desktop", "Name=Éditeur\nExec=echo editor");
	desk_start("wallpaper = false");
	ck_assert_str_eq(desk_launch("EDIT"), "editor");
	ck_assert_str_eq(desk_launch("dit"), "credit");
	ck_assert_str_eq(desk_launch("maps edit"), "atlas");
}

TEST(escape_or_a_click_outside_closes_it_and_gives_the_keyboard_back)
{
	start_with_apps(0);
	WIN_OPEN(app_connect(NULL), "app", RED);
	desk_open_launcher();
	ctl_key("Return Escape");
	AWAIT_STACK("Status bar *app");
	desk_open_launcher();
	ctl_click(1000, 600);
	AWAIT_STACK("Status bar *app");
}

TEST(a_launched_program_comes_to_the_front)
{
	desk_install(USER_APPS "a.desktop", "Name=A\nExec=fanlight-window --title launched");
	desk_start("wallpaper = false");
	WIN_OPEN(app_connect(NULL), "app", RED);
	desk_launch("");
	AWAIT_STACK("Status bar *launched app");
}

TEST(a_launched_program_inherits_no_permission_and_no_descriptor)
{
	desk_install(USER_APPS "a.desktop", "Name=Panel\nExec=fanlight-window --type system_dialog");
	desk_install(USER_APPS "b.desktop",
	             "Name=Files\nExec=sh -c 'echo $WAYLAND_SOCKET $(ls /proc/self/fd)'");
	desk_start("wallpaper = false");
	/* The last is the folder that ls is reading. */
	ck_assert_str_eq(desk_launch("files"), "0 1 2 3");
	ASSERT_CONTAINS(desk_launch("panel"), "permission_denied");
	ASSERT_CONTAINS(ctl_field(ctl_event("window_rejected"), "package"), "/fanlight-window");
}
