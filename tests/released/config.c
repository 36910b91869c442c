/*
 * The configs of release 0.1.0 do what they did then. The keys for physical devices, and
 * `notifications`, are only shown to load.
 */
#include "tests/fixture/desk.h"

#define DESKTOP "--config tests/released/0.1.0/desktop.ini"
#define KIOSK "--config tests/released/0.1.0/kiosk.ini"

static struct win *open_app(const char *title, uint32_t color)
{
	return WIN_OPEN(app_connect(arena_printf("org.example.%s", title)), title, color);
}

TEST(the_keys_arrange_windows)
{
	SESSION_START(.arguments = DESKTOP);
	open_app("a", RED);
	open_app("b", GREEN);
	struct win *front = open_app("c", BLUE);
	ctl_key("super+1");
	ASSERT_CONTAINS(journal_last(&front->journal, "configure"), "maximized");
	ctl_key("super+2");
	ASSERT_CONTAINS(journal_last(&front->journal, "configure"), "fullscreen");
	ctl_key("super+2 super+3");
	ASSERT_FRAME("c", "0 0 640 720");
	ctl_key("super+4");
	ASSERT_FRAME("c", "640 0 640 720");
	ctl_key("super+0");
	ck_assert_int_eq(ctl_box(ctl_window("c")).width, 400);
	ctl_key("super+q");
	ASSERT_HEARD(front, "close", "");
	ctl_key("F7");
	ASSERT_HEARD(front, "close", "close");
	ctl_key("F5");
	ASSERT_STACK("*b c a");
	ctl_key("F6");
	ASSERT_STACK("*a b c");
	ctl_key("F8");
	ASSERT_FIELD(ctl_window("a"), "hidden_by", "minimized");
}

TEST(the_keys_start_programs_and_lock_and_quit)
{
	SESSION_START(.arguments = DESKTOP, .environment = "TERMINAL='echo terminal'");
	ctl_key("ctrl+alt+shift+n");
	AWAIT_STACK("*bound");
	ctl_key("F1");
	stream_find(&session_process()->out, "terminal");
	ctl_key("F3");
	stream_find(&session_process()->out, "locking");
	process_run("fanlightctl input key F4");
	ck_assert_int_eq(process_wait(session_process()), 0);
}

TEST(the_keyboard_has_its_layouts_and_its_repeat)
{
	SESSION_START(.arguments = DESKTOP);
	struct win *notes = open_app("notes", BLUE);
	/* Dvorak's O is on the key of the Greek sigma. */
	ctl_key("ISO_Next_Group o");
	ASSERT_CONTAINS(journal_take(&notes->journal, "key"), "key Greek_sigma");

	/* The harness's keyboard never repeats, but a virtual one does. */
	static struct journal keyboard;
	struct wl_seat *seat = app_bind(notes->app, &wl_seat_interface, 4);
	journal_follow(&keyboard, wl_seat_get_keyboard(seat), NULL, NULL);
	ctl_grant("typist", "input");
	process_output("fanlightctl launch --package typist -- wtype a");
	ASSERT_CONTAINS(journal_take(&keyboard, "repeat_info"), "repeat_info 40 250");
}

TEST(packages_have_their_grants_and_x11_is_off)
{
	SESSION_START(.arguments = DESKTOP);
	app_connect("org.example.Bubble");
	ck_assert_str_eq(ctl_package_field("org.example.Bubble", "permissions/overlay"), "granted");
	ck_assert_str_eq(ctl_package_field("org.example.Bubble", "permissions/capture"), "granted");
	ck_assert_str_eq(ctl_package_field("org.example.Bubble", "permissions/input"), "ask");
	ck_assert_str_eq(ctl_package_field("uid:1001", "permissions/input"), "granted");
	ck_assert_ptr_null(session_x11_display());
}

TEST(idleness_locks_and_then_turns_the_screen_off)
{
	SESSION_START(.arguments = DESKTOP);
	ctl_key("a");
	ctl_advance(60000);
	stream_find(&session_process()->out, "locking");
	ctl_advance(29999);
	ASSERT_FIELD(ctl("{'command': 'status'}"), "asleep", "false");
	ctl_advance(1);
	ASSERT_FIELD(ctl("{'command': 'status'}"), "asleep", "true");
}

TEST(processes_get_their_scores)
{
	static const char *const options[] = {"", "--type application_overlay --flags not_focusable",
	                                      ""};
	static const char *const packages[] = {"Notes", "Bubble", "Mail"};
	SESSION_START(.arguments = DESKTOP);
	const char *files = "";
	for (size_t i = 0; i < COUNT(packages); i++) {
		struct process *window =
			process_start("fanlightctl launch --package org.example.%s -- fanlight-window %s",
		                  packages[i], options[i]);
		process_event(window, "added");
		files = arena_printf("%s /proc/%d/oom_score_adj", files, window->pid);
	}
	ck_assert_str_eq(process_output("cat %s", files), "912\n913\n911\n");
	ctl_switch_user("kim");
	ck_assert_str_eq(process_output("cat %s", files), "914\n914\n914\n");
}

TEST(toasts_are_limited_replaced_and_take_turns)
{
	static const char *const texts[] = {"a1", "a2", "a3", "b1"};
	SESSION_START(.arguments = DESKTOP);
	for (size_t i = 0; i < COUNT(texts); i++) {
		ctl("{'command': 'toast', 'package': '%c', 'text': '%s'}", texts[i][0], texts[i]);
	}
	ASSERT_TOASTS("*a1 b1 a3");
}

TEST(the_shell_has_its_background_and_a_bar_without_tabs_or_clock)
{
	SESSION_START(.arguments = DESKTOP, .shell = true);
	open_app("notes", BLUE);
	desk_await("Status bar");
	AWAIT_PIXEL(5, 700, 0x203040);
	struct screen screen = screen_capture(NULL);
	for (int x = 100; x < 1180; x++) {
		ck_assert_uint_eq(screen_pixel(screen, x, BAR_MIDDLE), BAR_COLOR);
	}
	ctl_key("F2");
	desk_await_focus("Launcher");
}

TEST(the_kiosks_outputs_are_set_up)
{
	SESSION_START(.arguments = KIOSK);
	ctl("{'command': 'display add', 'width': 400, 'height': 300}");
	process_run("fanlightctl display add 400x300");
	struct json_object *displays = ctl("{'command': 'displays'}");
	ck_assert_str_eq(ctl_column(displays, "name"), "HEADLESS-1 HEADLESS-2");
	ck_assert_str_eq(ctl_column(displays, "private"), "false true");
	ck_assert_str_eq(ctl_column(displays, "width"), "600 400");
	ck_assert_str_eq(ctl_column(displays, "height"), "800 300");
	ASSERT_FIELD(displays, "0/x", "100");
	ASSERT_FIELD(displays, "0/y", "50");
}

TEST(the_kiosk_starts_its_app_and_a_shell_that_shows_only_toasts)
{
	SESSION_START(.arguments = KIOSK, .shell = true);
	stream_find(&session_process()->out, "own shell");
	desk_await("sign");
	ctl_key("F2");
	ctl("{'command': 'toast', 'text': 'Hello'}");
	AWAIT_TEXT(ctl_column(ctl("{'command': 'windows'}"), "type"), "toast base_application");
}

TEST(the_kiosks_apps_fade_in_slowly_fill_the_display_and_get_all_keys)
{
	SESSION_START(.arguments = KIOSK);
	desk_await("sign");
	struct win *notes = open_app("notes", BLUE);
	ASSERT_CONTAINS(ctl_frame("notes"), " 600 800");
	ctl_advance(250);
	ck_assert_uint_ne(screen_pixel(screen_capture(NULL), 300, 400), BLUE);
	ctl_advance(150);
	ASSERT_PIXEL(300, 400, BLUE);
	ctl_key("alt+Tab");
	ASSERT_CONTAINS(journal_take(&notes->journal, "key"), "key Tab");
}
