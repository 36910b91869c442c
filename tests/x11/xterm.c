/* A real X11 program. */
#include <stdlib.h>

#include "tests/x11/x.h"

/* It prints each line that it gets. Its selection is the clipboard if it is told so. */
static struct process *open_xterm(bool clipboard)
{
	session_x11_display();
	struct process *xterm =
		process_start("xterm -T term -xrm '*SimpleMenu*background: blue' "
	                  "-xrm '*SimpleMenu*borderWidth: 0' -xrm '*selectToClipboard: %s' "
	                  "-e sh -c 'exec >/proc/$PPID/fd/1; echo ready; exec cat'",
	                  clipboard ? "true" : "false");
	/* What is typed while its terminal is being set up is lost. */
	stream_find(&xterm->out, "ready");
	AWAIT_STACK("*term");
	return xterm;
}

TEST(xterm_takes_typing_and_shows_its_menu_at_the_pointer)
{
	struct process *xterm = open_xterm(false);
	ctl_type("Hello $5\n");
	ck_assert_str_eq(stream_line(&xterm->out), "Hello $5");

	ctl("{'command': 'input hold', 'keys': 'Ctrl'}");
	ctl_down(POINTER, 500, 250);
	AWAIT_TEXT(ctl_column(ctl("{'command': 'windows'}"), "visible"), "true true");
	struct fanlight_frame menu =
		ctl_box(json_object_array_get_idx(ctl("{'command': 'windows'}"), 0));
	ck_assert_int_le(abs(menu.x + menu.width / 2 - 500), 2);
	ck_assert_int_le(abs(menu.y - 250), 20);
	AWAIT_PIXEL(menu.x + 2, menu.y + 2, BLUE);
	ctl_up(POINTER, 5, 5);
	ctl("{'command': 'input release', 'keys': 'Ctrl'}");
	AWAIT_STACK("*term");

	ctl_key("Super+q");
	AWAIT_STACK("");
}

static const char *const selections[] = {"", "--primary"};

TEST_EACH(text_goes_both_ways_between_xterm_and_wayland, selections)
{
	ctl_grant(process_output("sh -c 'printf %%s $(realpath $(command -v wl-copy))'"), "clipboard");
	ctl_grant(process_output("sh -c 'printf %%s $(realpath $(command -v wl-paste))'"), "clipboard");
	struct process *xterm = open_xterm(!**row);
	struct process *watcher = process_start("wl-paste %s --watch awk 1", *row);
	process_start("wl-copy --foreground %s from wayland", *row);
	stream_find(&watcher->out, "from wayland");
	ctl_key("Shift+Insert");
	struct fanlight_frame box = ctl_box(ctl_window("term"));
	/* The text has come once the cursor has left the first cell. */
	AWAIT_PIXEL(box.x + 4 + 6 * (int)strlen("from wayland"), box.y + 8, 0x000000);
	ctl_key("Return");
	ck_assert_str_eq(stream_line(&xterm->out), "from wayland");

	ctl_drag(box.x + 3, box.y + 8, box.x + 3 + 6 * 4, box.y + 8);
	ck_assert_str_eq(stream_line(&watcher->out), "from");
}
