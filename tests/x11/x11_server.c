/* When Xwayland runs, and what its programs can and cannot do to the session. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/card.h"
#include "tests/x11/x.h"

#define TIMEOUT_MS 5000
#define DIALOG "Not responding"

/* It is nobody's child, so it is known by the display in its command line. */
static pid_t xwayland_pid(void)
{
	return (pid_t)strtol(process_run("pgrep -f '^Xwayland %s '", session_x11_display())->out.text,
	                     NULL, 10);
}

TEST(xwayland_starts_for_the_first_program_and_again_after_it_dies)
{
	ck_assert_int_eq(xwayland_pid(), 0);
	X_OPEN("before", RED);
	pid_t pid = xwayland_pid();
	ck_assert_int_gt(pid, 0);
	kill(pid, SIGKILL);
	AWAIT_STACK("");
	x_disconnect();
	X_OPEN("after", BLUE);
	AWAIT_AREA(BLUE, "540 310 200 100");

	/* Another compositor may take the number at once, but would write its own pid. */
	const char *lock = arena_printf("/tmp/.X%s-lock", session_x11_display() + 1);
	const char *own = arena_printf("%10d", session_process()->pid);
	ck_assert_str_eq(process_output("cat %s", lock), own);
	session_stop();
	ck_assert_str_ne(process_run("cat %s", lock)->out.text, own);
}

TEST(a_program_that_grabs_the_server_holds_nobody_up)
{
	xcb_window_t main = X_OPEN("main", RED);
	xcb_grab_server(x_connection());
	xcb_change_property(x_connection(), XCB_PROP_MODE_REPLACE, main, x_atom("_NET_WM_NAME"),
	                    x_atom("UTF8_STRING"), 8, 7, "renamed");
	xcb_flush(x_connection());
	AWAIT_STACK("*renamed");
}

TEST(an_xwayland_that_stops_answering_is_given_up)
{
	xcb_window_t main = X_OPEN("main", RED);
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	pid_t pid = xwayland_pid(), compositor = session_process()->pid;
	/* The compositor finds news of a title, asks for it, and gets no answer. */
	kill(compositor, SIGSTOP);
	xcb_change_property(x_connection(), XCB_PROP_MODE_REPLACE, main, XCB_ATOM_WM_NAME,
	                    XCB_ATOM_STRING, 8, 1, "x");
	x_atom("WM_NAME");
	x_atom("WM_NAME");
	kill(pid, SIGSTOP);
	kill(compositor, SIGCONT);
	stream_find(&session_process()->err, "the X server has held up the session");
	AWAIT_STACK("*notes");
	win_await_frame(notes);
	kill(pid, SIGKILL);
	x_disconnect();
	X_OPEN("after", BLUE);
}

TEST(only_a_session_with_xwayland_sets_display)
{
	const char *run = "fanlight --backend headless --no-shell --harness";
	ck_assert_int_eq(process_output("%s -- printenv DISPLAY", run)[0], ':');
	const char *off = folder_write("off.ini", "[desktop]\nxwayland = false\n");
	ck_assert_int_eq(process_run("%s --config %s -- printenv DISPLAY", run, off)->status, 1);

	SESSION_START(.environment = "WLR_XWAYLAND=/no/Xwayland");
	ck_assert_ptr_null(session_x11_display());
	ck_assert(strstr(session_process()->err.text, "X11 programs cannot run"));
}

TEST(an_xwayland_that_cannot_start_harms_nothing_else)
{
	SESSION_START(.environment = "WLR_XWAYLAND=false");
	xcb_connection_t *connection = xcb_connect(session_x11_display(), NULL);
	ck_assert_int_ne(xcb_connection_has_error(connection), 0);
	xcb_disconnect(connection);
	WIN_OPEN(app_connect("org.example.Notes"), "notes", YELLOW);
	ASSERT_STACK("*notes");
}

TEST(x11_programs_hold_nothing_and_cannot_speak_for_the_server)
{
	xcb_window_t main = X_OPEN("main", RED);
	ck_assert(strstr(ctl_error("{'command': 'grant', 'package': 'X11', 'permission': 'overlay'}"),
	                 "can hold no permission"));
	x_ask(main, "WL_SURFACE_ID", 1, 0, 0);
	X_OPEN("next", BLUE);
	ASSERT_STACK("*next main");
}

TEST(a_property_of_the_wrong_format_or_length_harms_nothing)
{
	static const char *const names[] = {"WM_CLASS",      "WM_TRANSIENT_FOR", "WM_PROTOCOLS",
	                                    "_NET_WM_STATE", "_MOTIF_WM_HINTS",  "_NET_WM_WINDOW_TYPE"};
	const xcb_atom_t types[] = {XCB_ATOM_STRING, XCB_ATOM_WINDOW, XCB_ATOM_ATOM,
	                            XCB_ATOM_ATOM,   XCB_ATOM_ATOM,   XCB_ATOM_ATOM};
	static const char bytes[8192] = "a\0bc";
	const uint32_t lengths[] = {4, 0, sizeof(bytes), sizeof(bytes), 5, sizeof(bytes)};
	xcb_window_t main = X_CREATE("main", RED, 0);
	for (size_t i = 0; i < sizeof(types) / sizeof(*types); i++) {
		xcb_change_property(x_connection(), XCB_PROP_MODE_REPLACE, main, x_atom(names[i]), types[i],
		                    8, lengths[i], bytes);
	}
	x_set(main, "WM_HINTS", XCB_ATOM_WM_HINTS, (uint32_t[100]){0}, 100);
	x_map(main, "main");
	ASSERT_STACK("*main");
}

TEST(a_ping_to_a_dialog_that_is_then_destroyed_is_not_held_against_its_program)
{
	xcb_window_t main = X_OPEN("main", RED, .width = 400, .height = 300, .pings = true);
	xcb_window_t dialog = X_OPEN("dialog", BLUE, .parent = main, .pings = true);
	ctl_click(640, 360);
	x_protocol_message("_NET_WM_PING");
	xcb_destroy_window(x_connection(), dialog);
	x_sync();
	AWAIT_STACK("*main");
	ctl_advance(TIMEOUT_MS);
	AWAIT_TEXT(ctl_field(ctl_window("main"), "responding"), "true");
}

TEST(a_program_that_does_not_respond_is_closed_alone)
{
	SESSION_START(.shell = true, .config = "[shell]\nwallpaper = false\nbar = false\n");
	session_x11_display();
	struct process *xterm = process_start("xterm -T other -geometry +0+0");
	desk_await("other");
	xcb_window_t main = X_OPEN("main", RED, .pings = true);
	ctl_click(640, 380);
	x_protocol_message("_NET_WM_PING");
	ctl_advance(TIMEOUT_MS);
	ASSERT_FIELD(ctl_window("main"), "responding", "false");
	ASSERT_FIELD(ctl_window("other"), "responding", "true");
	desk_await(DIALOG);
	x_ask(main, "WM_PROTOCOLS", x_atom("_NET_WM_PING"), 0, main);
	desk_await_gone(DIALOG);

	ctl_advance(GUARD_MS);
	ctl_click(640, 380);
	x_protocol_message("_NET_WM_PING");
	ctl_advance(TIMEOUT_MS);
	desk_await(DIALOG);
	ctl_advance(GUARD_MS);
	struct fanlight_frame box = ctl_box(ctl_window(DIALOG));
	ctl_click(box.x + box.width * 3 / 4, box.y + box.height - 44);
	desk_await_gone("main");
	ASSERT_FIELD(ctl_window("other"), "visible", "true");
	ck_assert(!xterm->exited);
}
