/* The compositor's own keys. */
#include "tests/fixture/fixture.h"

TEST_FIXTURE(session_set_up, session_tear_down)

#define CENTRED "440 210 400 300"

static struct win *open_app(const char *title, uint32_t color)
{
	return WIN_OPEN(app_connect(arena_printf("org.example.%s", title)), title, color);
}

static const struct {
	const char *keys, *area, *state;
} modes[] = {
	{"super+Up", "0 0 1280 720", "maximized"},
	{"super+f", "0 0 1280 720", "fullscreen"},
	{"super+Left", "0 0 640 720", "configure 640 720"},
	{"super+Right", "640 0 640 720", "configure 640 720"},
};

TEST_EACH(a_key_puts_the_window_in_a_mode_and_takes_it_out_again, modes)
{
	struct win *notes = open_app("notes", BLUE);
	ctl_key(row->keys);
	ASSERT_AREA(BLUE, row->area);
	ASSERT_CONTAINS(journal_last(&notes->journal, "configure"), row->state);
	ctl_key(row->keys);
	ASSERT_AREA(BLUE, CENTRED);
	ctl_key(arena_printf("%s super+Down", row->keys));
	ASSERT_AREA(BLUE, CENTRED);
}

TEST(alt_tab_walks_by_last_use_for_as_long_as_alt_is_held)
{
	open_app("a", RED);
	open_app("b", GREEN);
	open_app("c", BLUE);
	ctl_key("alt+Tab");
	ASSERT_STACK("*b c a");
	ctl_key("alt+Tab");
	ASSERT_STACK("*c b a");
	ctl("{'command': 'input hold', 'keys': 'alt'}");
	ctl_key("Tab Tab");
	ctl("{'command': 'input release', 'keys': 'alt'}");
	ASSERT_STACK("*a c b");
}

TEST(a_minimized_window_is_gone_from_the_screen_until_it_is_called_back)
{
	struct win *notes = open_app("notes", BLUE);
	ctl_key("super+h");
	ASSERT_AREA(BLUE, "nowhere");
	ctl_key("alt+Tab");
	ASSERT_AREA(BLUE, CENTRED);
	xdg_toplevel_set_minimized(notes->toplevel);
	ASSERT_FIELD(ctl_window("notes"), "hidden_by", "minimized");
}

TEST(close_asks_the_focused_window_which_does_not_hear_the_key)
{
	struct win *behind = open_app("behind", RED), *notes = open_app("notes", BLUE);
	ctl_key("super+q");
	ASSERT_HEARD(notes, "close key", "key Super_L; close");
	ASSERT_HEARD(behind, "close", "");
}

TEST(keys_start_the_terminal_and_any_command_and_quit)
{
	SESSION_START(.config = "[keys]\nCtrl+Alt+n = exec fanlight-window --title own",
	              .environment = "TERMINAL='fanlight-window --title terminal'");
	ctl_key("super+Return");
	AWAIT_STACK("*terminal");
	ctl_key("ctrl+alt+n");
	AWAIT_STACK("*own terminal");
	process_run("fanlightctl input key super+shift+e");
	ck_assert_int_eq(process_wait(session_process()), 0);
}

TEST(keys_open_the_launcher_and_lock_and_then_no_other_works)
{
	SESSION_START(.shell = true, .config = "[shell]\nwallpaper = off");
	AWAIT_STACK("Status bar");
	ctl_key("super+space");
	AWAIT_STACK("*Launcher Status bar");
	ctl_key("super+space");
	AWAIT_STACK("Status bar");

	SESSION_START(.config = "[idle]\nlock_command = swaylock");
	struct win *notes = open_app("notes", BLUE);
	ctl_key("super+l");
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "hidden_by"), "keyguard");
	ctl_key("super+q super+shift+e");
	ASSERT_HEARD(notes, "close", "");
}

TEST(shortcuts_work_in_a_layout_without_latin_letters)
{
	SESSION_START(.config = "[input]\nlayout = us, gr\noptions = grp:caps_toggle");
	struct win *notes = open_app("notes", BLUE);
	ctl_key("ISO_Next_Group a super+q");
	ASSERT_CONTAINS(journal_take(&notes->journal, "key close"),
	                "key Greek_alpha; key Super_L; close");
}

static const struct {
	const char *config, *keys;
} symbols[] = {
	{"Ctrl+plus = close", "ctrl+shift+equal"},
	{"Super+Shift+? = close", "super+shift+slash"},
	{"Super+/ = close\n[input]\nlayout = de", "super+shift+7"},
	{"Super+1 = close\n[input]\nlayout = fr", "super+shift+ampersand"},
	{"Super+KP_1 = close", "Num_Lock super+KP_End"},
	{"Ctrl+Shift+equal = close\nCtrl+plus = quit", "ctrl+shift+equal"},
	{"Super+W = close", "super+shift+w super+w"},
};

TEST_EACH(a_binding_for_a_symbol_fires_with_the_keys_that_type_it, symbols)
{
	SESSION_START(.config = arena_printf("[keys]\n%s", row->config));
	struct win *notes = open_app("notes", BLUE);
	ctl_key(row->keys);
	ASSERT_HEARD(notes, "close", "close");
}
