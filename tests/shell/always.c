/*
 * The file behind "always for this app". The harness stores nothing, and only the harness has
 * input, so the compositor that must store runs in a window of one.
 */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/desk.h"
#include "tests/fixture/scene.h"

#define ALWAYS "home/.local/state/fanlight/always.ini"
#define APP_ID "a \"note\" ; 100%"
#define RECORD "version = 1\n\n[" NOTES "]\napp_id = \"a %22note%22 ; 100%25\"\n"

static void open_notes(void)
{
	struct win *win = WIN_CREATE(app_connect(NOTES), "notes", BLUE);
	xdg_toplevel_set_app_id(win->toplevel, APP_ID);
	win_commit(win);
}

static struct process *start_nested(void)
{
	SESSION_START(.config = "[keys]\ndefaults = false\n");
	struct process *inner = process_start("fanlight --backend wayland --size 800x600 --config %s",
	                                      folder_write("inner.ini", "[shell]\n" NO_DESKTOP));
	char display[100], control[200];
	ck_assert_int_eq(sscanf(stream_find(&inner->err, "fanlight: ready"),
	                        "fanlight: ready on WAYLAND_DISPLAY=%99s FANLIGHT_SOCKET=%199s",
	                        display, control),
	                 2);
	setenv("WAYLAND_DISPLAY", display, 1);
	setenv("FANLIGHT_SOCKET", control, 1);
	AWAIT_STACK("*Fanlight");
	open_notes();
	/* Only the shell shows a toast, so it is there by then. */
	process_output("fanlightctl toast hello");
	process_output("fanlightctl wait window --type toast");
	return inner;
}

static void stop_nested(struct process *inner)
{
	app_abandon_all();
	ck_assert_int_eq(process_stop(inner, SIGTERM), 0);
}

static void work_menu(const char *keys)
{
	ctl_key("alt+space");
	process_output("fanlightctl wait window --title 'Window menu' --focused");
	ctl_key(keys);
	ctl_key("Escape");
	process_output("fanlightctl wait window --title notes --focused");
}

static const char *stored(void)
{
	return process_output("grep -v '^#' %s", folder_path(ALWAYS));
}

TEST(it_is_stored_beside_what_others_have_stored_and_holds_after_a_restart)
{
	struct process *inner = start_nested();
	work_menu("Down Down Return");
	folder_write(ALWAYS, "version = 1\n[other]\napp_id = b\nopacity = 50\n");
	work_menu("Down Return Down Down Left Down Return");
	ASSERT_CONTAINS(stored(), "[other]\napp_id = b\nopacity = 50\n");
	ASSERT_CONTAINS(stored(), "100%25\"\npinned = true\nsecure = true\nopacity = 90");
	stop_nested(inner);

	SESSION_START(.no_harness = true);
	open_notes();
	ASSERT_FIELD(ctl_window("notes"), "pinned", "true");
	ASSERT_CONTAINS(ctl_field(ctl_window("notes"), "flags"), "secure");

	SESSION_START(.no_harness = false);
	open_notes();
	ASSERT_FIELD(ctl_window("notes"), "pinned", "false");
}

TEST(turning_it_off_takes_it_out_of_the_file)
{
	folder_enter();
	folder_write(ALWAYS, RECORD "secure = true\n");
	struct process *inner = start_nested();
	work_menu("Down Down Down Down Return");
	ck_assert_ptr_null(strstr(stored(), NOTES));
	stop_nested(inner);
}

TEST(a_damaged_file_is_never_written_over)
{
	folder_enter();
	folder_write(ALWAYS, "version = 2\n");
	struct process *inner = start_nested();
	work_menu("Down Return");
	work_menu("Down Down Down Down Return");
	ASSERT_CONTAINS(stream_find(&inner->err, "is not stored"), "from a newer Fanlight");
	ASSERT_CONTAINS(stored(), "version = 2");
	stop_nested(inner);
}

static const struct {
	const char *text, *error;
} faults[] = {
	{"version = 1\napp_id = a\n", ":2: \"app_id\" needs a [package] heading"},
	{"version = 1\n[a]\nsecure = true\n", ":3: \"secure\" needs an app_id"},
	{"version = 1\n[a]\napp_id =\n", ":3: an app_id is 1 to 255 bytes"},
	{"version = 1\n[a]\napp_id = a\napp_id = a\n", ":4: this package has the app_id \"a\" twice"},
	{RECORD "secure = maybe\n", ":5: secure must be true or false"},
	{RECORD "opacity = 0\n", ":5: opacity must be a number from 1 to 100"},
	{RECORD "type = phone\n", ":5: unknown key \"type\""},
};

static const char *check_config(const char *text)
{
	folder_enter();
	folder_write(ALWAYS, text);
	return process_output("sh -c '! fanlight --check-config 2>&1'");
}

TEST_EACH(a_fault_is_named_with_its_line, faults)
{
	ASSERT_CONTAINS(check_config(row->text), row->error);
}

TEST(the_file_has_room_for_128_apps)
{
	const char *text = "version = 1\n[a]\n";
	for (int i = 0; i <= 128; i++) {
		text = arena_printf("%sapp_id = %d\n", text, i);
	}
	ASSERT_CONTAINS(check_config(text), ":131: there is room for 128 apps");
}
