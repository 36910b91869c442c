/* Only the desktop may speak for the session. scripts/vm-test checks that it does. */
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/fixture.h"

TEST_FIXTURE(session_set_up, session_tear_down)

static const char *const backends[] = {"headless", "wayland"};

TEST_EACH(a_nested_or_headless_fanlight_leaves_the_session_alone, backends)
{
	const char *called = folder_path("called");
	process_output("chmod +x %s", folder_write("bin/dbus-update-activation-environment",
	                                           arena_printf("#!/bin/sh\n: >%s\n", called)));
	const char *seen =
		process_output("env PATH=%s:%s DBUS_SESSION_BUS_ADDRESS=unix:path=%s XDG_SESSION_TYPE=tty "
	                   "XDG_CURRENT_DESKTOP= fanlight --backend %s --no-shell -- "
	                   "printenv XDG_SESSION_TYPE XDG_CURRENT_DESKTOP",
	                   folder_path("bin"), getenv("PATH"), folder_path("bus"), *row);
	ck_assert_str_eq(seen, "tty\n\n");
	ck_assert_int_ne(access(called, F_OK), 0);
}
