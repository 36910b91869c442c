/* The harness as app authors use it. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/fixture.h"

#define HARNESS "fanlight --backend headless --harness "

TEST(the_manuals_example_passes)
{
	process_output("env -u XDG_RUNTIME_DIR " HARNESS "-- client-demos/testing/test-reminders.sh");
}

TEST(the_command_starts_once_the_bar_has_taken_its_room)
{
	const char *windows = process_output(HARNESS "-- fanlightctl --json windows");
	ASSERT_CONTAINS(windows, "\"Status bar\"");
	ck_assert_ptr_null(strstr(windows, "\"visible\":false"));
}

static const char *const shells_with_no_bar[] = {"bar = false", "command = exec cat <&3"};

TEST_EACH(it_does_not_wait_for_a_bar_that_may_never_come, shells_with_no_bar)
{
	const char *config = folder_write("barless.ini", arena_printf("[shell]\n%s\n", *row));
	struct process *harness = process_run(HARNESS "--config %s -- true", config);
	ck_assert_int_eq(harness->status, 0);
	ck_assert_str_eq(harness->err.text, "");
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

/* The build folder may be closed to other users. Returns one with the programs and libraries. */
static const char *copy_programs(void)
{
	const char *copies = folder_path("programs");
	process_output(
		"sh -e %s %s",
		folder_write(
			"copy.sh",
			"mkdir $1; for name in fanlight fanlightctl fanlight-window fanlight-shell; do\n"
			"path=$(realpath $(command -v $name)); cp $path $1\n"
			"ldd $path | awk '$3 ~ /^\\// && $3 !~ /^\\/(usr\\/)?lib/ {print $3}' | xargs -r cp -t "
			"$1\n"
			"done; chmod -R a+rX $1; chmod a+x $1/..\n"),
		copies);
	return copies;
}

TEST(a_signal_during_the_wait_for_the_shell_keeps_the_command_from_starting)
{
	const char *programs = copy_programs();
	folder_write("programs/fanlight-shell", "#!/bin/sh\nkill $PPID; exec cat <&3 >/dev/null\n");
	struct process *harness =
		process_run("env LD_LIBRARY_PATH=%s %s/" HARNESS "-- echo started", programs, programs);
	ck_assert_int_eq(harness->status, 128 + SIGTERM);
	ck_assert_str_eq(harness->out.text, "");
}

TEST(it_needs_no_privilege_home_bus_or_runtime_folder_and_leaves_nothing_behind)
{
	const char *programs = copy_programs(), *scratch = folder_path("scratch");
	process_output("mkdir -m 777 %s", scratch);
	const char *drop = geteuid() == 0 ? "setpriv --reuid 65534 --regid 65534 --clear-groups" : "";
	struct process *harness = process_run(
		"%s env -i -C %s TMPDIR=%s PATH=%s:/usr/bin:/bin LD_LIBRARY_PATH=%s "
		"ASAN_OPTIONS=detect_leaks=0 " HARNESS
		"-- sh -ec 'id -u; echo ${DISPLAY#:}; fanlight-window --title mine >/dev/null & "
		"fanlightctl wait window --title mine; fanlightctl toast hello >/dev/null; "
		"fanlightctl wait window --title Toast'",
		drop, scratch, scratch, programs, programs);
	ck_assert_int_eq(harness->status, 0);
	ck_assert_str_ne(stream_line(&harness->out), "0");

	ck_assert_str_eq(process_output("ls -A %s", scratch), "");
	ck_assert_str_eq(
		process_run("sh -c 'grep -lsxz TMPDIR=%s /proc/[0-9]*/environ'", scratch)->out.text, "");
	/* Another test may have the X display's number by now, but not as this user. */
	const char *number = stream_line(&harness->out);
	ck_assert_str_eq(
		process_run("find /tmp/.X%s-lock /tmp/.X11-unix/X%s -uid 65534", number, number)->out.text,
		"");
}

#define BUS_ID \
	"gdbus call --session --dest org.freedesktop.DBus --object-path / " \
	"--method org.freedesktop.DBus.GetId"

TEST(the_logins_bus_is_replaced_whether_it_is_named_or_not_and_a_private_one_stays)
{
	session_start_bus("run/bus");
	process_output("mkdir -p %s", folder_path("run/dbus-1")); /* as a login's bus does */
	const char *id = process_output(BUS_ID),
			   *files = process_output("ls -A %s", folder_path("run"));
	ck_assert_str_ne(process_output(HARNESS "--no-shell -- " BUS_ID), id);
	ck_assert_str_ne(
		process_output("env -u DBUS_SESSION_BUS_ADDRESS " HARNESS "--no-shell -- " BUS_ID), id);
	ck_assert_str_eq(process_output("ls -A %s", folder_path("run")), files);

	session_start_bus("private");
	ck_assert_str_eq(process_output(HARNESS "--no-shell -- " BUS_ID), process_output(BUS_ID));
}

TEST(without_dbus_daemon_programs_get_no_bus_rather_than_the_logins)
{
	session_start_bus("run/bus");
	const char *programs = copy_programs();
	ck_assert_str_eq(process_output("env PATH=%s LD_LIBRARY_PATH=%s " HARNESS
	                                "--no-shell -- /usr/bin/printenv DBUS_SESSION_BUS_ADDRESS",
	                                programs, programs),
	                 "disabled:\n");
}

TEST(a_runtime_folder_that_it_inherits_is_left_as_it_was)
{
	const char *list = arena_printf("ls -AR %s", folder_path("run"));
	const char *before = process_output("%s", list);
	process_output(HARNESS "-- sh -c 'fanlightctl launch --package a.b -- fanlight-window & "
	                       "fanlightctl wait window --package a.b'");
	ck_assert_str_eq(process_output("%s", list), before);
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
