/* The harness as app authors use it. */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/fixture.h"

#define HARNESS "fanlight --backend headless --harness "
#define QUIET_GTK "GSK_RENDERER=cairo GTK_A11Y=none GSETTINGS_BACKEND=memory GIO_USE_VFS=local "

static const char *const examples[] = {"test-reminders.sh", "test_reminders.py"};

TEST_EACH(the_manuals_example_passes, examples)
{
	process_output("env -u XDG_RUNTIME_DIR " QUIET_GTK HARNESS "-- client-demos/testing/%s", *row);
}

TEST(tests_that_crash_leave_no_process_and_no_file)
{
	const char *script = folder_write(
		"crash.sh", "fanlightctl launch --package p -- fanlight-window >/dev/null & echo $!\n"
					"setsid sh -c 'trap \"\" TERM; tail -f /dev/null & echo $!; fanlight-window "
					"--title up >/dev/null; wait' &\n"
					"fanlightctl wait window --count 2 >/dev/null && kill -KILL $$\n");
	const char *run = folder_path("empty");
	process_output("mkdir -m 700 %s", run);
	struct process *harness =
		process_run("env XDG_RUNTIME_DIR=%s " HARNESS "--no-shell -- sh %s", run, script);
	ck_assert_int_eq(harness->status, 128 + SIGKILL);
	for (int i = 0; i < 2; i++) {
		pid_t pid = (pid_t)strtol(stream_line(&harness->out), NULL, 10);
		ck_assert(pid > 0 && kill(pid, 0) != 0);
	}
	ck_assert_str_eq(process_output("ls -A %s", run), "");
}

TEST(it_starts_when_all_the_usual_socket_names_are_taken)
{
	const char *locks = "";
	for (int i = 1; i <= 32; i++) {
		locks =
			arena_printf("%s flock %s.lock", locks, folder_path(arena_printf("run/wayland-%d", i)));
	}
	ASSERT_CONTAINS(process_output("%s " HARNESS "--no-shell -- fanlightctl displays", locks),
	                "HEADLESS-1");
}
