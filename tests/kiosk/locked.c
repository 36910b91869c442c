/* What `[kiosk] locked = true` takes away, whatever else the config says. */
#include <signal.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"
#include "util/count.h"

#define LOCKED "[kiosk]\nlocked = true\n"
#define ALONE "*notes Calm screen"
#define LAST_CHANCE_MS 2000

static struct win *start(const char *config)
{
	SESSION_START(.shell = true, .config = arena_printf(LOCKED "%s", config));
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	AWAIT_STACK(ALONE);
	ASSERT_FRAME("notes", WHOLE_SCREEN);
	return notes;
}

/* The shell shows a toast after all that it was asked for before. */
static void expect_nothing_else(void)
{
	ctl("{'command': 'toast', 'text': 'fence'}");
	desk_await("Toast");
	ASSERT_STACK("Toast " ALONE);
	ASSERT_FRAME("notes", WHOLE_SCREEN);
}

TEST(no_default_key_or_click_does_anything)
{
	static const char *const keys[] = {
		"Super+Return", "Super+space", "Super+n", "Super+b", "Super+l",         "Super+Tab",
		"Super+q",      "Alt+F4",      "Super+p", "Super+2", "Ctrl+Alt+Delete", "Alt+space",
		"Super+F1",     "Super+h",     "Alt+Tab", "Print",   "Super+Shift+e",
	};
	struct win *notes = start("[desktop]\nmode = desktop\n[keys]\ndefaults = true\n"
	                          "[shell]\nbar = true");
	for (size_t i = 0; i < COUNT(keys); i++) {
		ctl_key(keys[i]);
	}
	ctl("{'command': 'input hold', 'keys': 'Super_L'}");
	ctl_click_with("middle", 600, 300);
	ctl_drag(600, 300, 100, 100);
	ctl("{'command': 'input release', 'keys': 'Super_L'}");
	expect_nothing_else();
	ck_assert_str_eq(journal_take(&notes->journal, "close"), "");
}

TEST(a_binding_is_the_service_exit_but_opens_no_part_of_the_desktop)
{
	start("[keys]\nF1 = launcher\nF2 = overview\nF3 = menu\nF4 = help\nF5 = power_menu\n"
	      "F6 = notifications\nF7 = workspace 2\nCtrl+Alt+F2 = exec echo service");
	ctl_key("F1 F2 F3 F4 F5 F6 F7 Ctrl+Alt+F2");
	stream_find(&session_process()->out, "service");
	expect_nothing_else();
}

TEST(the_on_screen_keyboard_cannot_type_the_service_exit)
{
	start("[keys]\nF1 = exec echo first\nF2 = exec echo second\n"
	      "[grants]\nkeyboard = system\nremote = input");
	process_output("fanlightctl launch --package keyboard -- wtype -k F1");
	process_output("fanlightctl launch --package remote -- wtype -k F2");
	ck_assert_str_eq(stream_line(&session_process()->out), "second");
}

TEST(what_is_not_granted_is_denied_and_logged)
{
	start("");
	process_run("fanlightctl launch --package camera -- grim %s", folder_path("shot.png"));
	stream_find(&session_process()->err, "fanlightctl grant camera capture");
	process_run("fanlightctl launch --package ad -- fanlight-window --type application_overlay");
	stream_find(&session_process()->err, "fanlightctl grant ad overlay");
	ck_assert_str_eq(ctl_package_field(NOTES, "permissions/overlay"), "denied");
	expect_nothing_else();
}

TEST(nobody_is_offered_to_close_an_app_that_hangs)
{
	SESSION_START(.shell = true, .config = LOCKED);
	struct process *hung = process_start("fanlight-window --title notes --size matchxmatch");
	AWAIT_STACK(ALONE);
	ck_assert_int_eq(kill(hung->pid, SIGSTOP), 0);
	ctl_tap(100, 100);
	ctl_advance(6000);
	ctl_event("app_not_responding");
	expect_nothing_else();
	process_stop(hung, SIGKILL);
}

TEST(a_second_window_is_asked_to_close_and_a_dialog_opens)
{
	struct win *notes = start("");
	struct win *second = WIN_OPEN(app_connect(NOTES), "second", RED);
	struct win *late = WIN_OPEN(notes->app, "late", GREEN);
	ASSERT_STACK(ALONE);
	xdg_toplevel_set_parent(late->toplevel, notes->toplevel);
	ASSERT_STACK("*late notes Calm screen");
	ctl_advance(LAST_CHANCE_MS);
	ASSERT_HEARD(second, "close", "close");
	ck_assert_str_eq(journal_take(&late->journal, "close"), "");
	ck_assert_str_eq(journal_take(&notes->journal, "close"), "");
	stream_find(&session_process()->err, "an app has one activity");

	struct process *typed =
		process_run("fanlightctl launch --package " NOTES " -- fanlight-window");
	ASSERT_CONTAINS(typed->out.text, "an app has one activity");
}

TEST(a_helper_cannot_open_its_settings)
{
	start("[app keyboard]\ncommand = exec sleep infinity\ndisplay = none");
	WIN_OPEN(app_connect("keyboard"), "settings", RED);
	expect_nothing_else();
}

TEST(a_window_takes_over_from_a_splash)
{
	struct win *splash = start("");
	WIN_OPEN(splash->app, "main", RED);
	win_close(splash);
	ctl_advance(LAST_CHANCE_MS);
	ASSERT_STACK("*main Calm screen");
}

TEST(no_window_takes_over_once_a_visitor_has_used_the_app)
{
	struct win *first = start("[app " NOTES "]\ncommand = exec sleep infinity");
	ctl_tap(600, 300);
	struct win *second = WIN_OPEN(first->app, "second", RED);
	win_close(first);
	ctl_advance(LAST_CHANCE_MS);
	ASSERT_STACK("Calm screen");
	ASSERT_HEARD(second, "close", "close");
}

TEST(locking_ends_a_prompt_and_unlocking_brings_the_desktop_back)
{
	SESSION_START(.shell = true, .config = "");
	process_start("fanlightctl launch --package camera -- grim %s", folder_path("shot.png"));
	desk_await("Permission");
	folder_write("config.ini", LOCKED);
	AWAIT_STACK("Calm screen");
	folder_write("config.ini", "");
	AWAIT_STACK("Status bar Wallpaper");
}
