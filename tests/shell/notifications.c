/* org.freedesktop.Notifications, on a bus of the test's own. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/desk.h"

#define NAME "org.freedesktop.Notifications"
#define OBJECT "--session --dest " NAME " --object-path /org/freedesktop/Notifications"
#define CALL "gdbus call " OBJECT " --method " NAME

/* It can start no service, so nothing but the shell answers. */
static struct process *start_bus(const char *socket)
{
	session_stop();
	const char *address = arena_printf("unix:path=%s", folder_path(socket));
	const char *config = folder_write(
		"bus.conf", arena_printf("<busconfig><type>session</type><listen>%s</listen>"
	                             "<policy context='default'><allow own='*'/>"
	                             "<allow send_destination='*'/><allow receive_sender='*'/>"
	                             "</policy></busconfig>",
	                             address));
	struct process *bus = process_start("dbus-daemon --config-file %s --print-address", config);
	stream_line(&bus->out);
	setenv("DBUS_SESSION_BUS_ADDRESS", address, 1);
	return bus;
}

static struct process *start(void)
{
	struct process *bus = start_bus("private-bus");
	desk_start(NO_DESKTOP);
	process_output("gdbus wait --session " NAME);
	return bus;
}

static struct process *monitor(void)
{
	struct process *monitor = process_start("gdbus monitor " OBJECT);
	stream_find(&monitor->out, "is owned by");
	return monitor;
}

/* The shell has set itself up, and still works, once it has drawn a toast. */
static void expect_working_shell(void)
{
	app_post_toast(app_connect(NULL), "ping", FANLIGHT_TOAST_DURATION_SHORT);
	ASSERT_FIELD(ctl_event("window_added"), "window/type", "toast");
}

#define ASSERT_CLOSED(monitor, id, reason) \
	ASSERT_CONTAINS(stream_find(&(monitor)->out, "NotificationClosed"), \
	                "(uint32 " #id ", uint32 " #reason ")")

TEST(a_notification_is_a_toast_of_the_senders_real_package)
{
	start();
	struct process *signals = monitor();
	process_output("notify-send --app-name android Mail '<b>two</b> new'");
	ASSERT_TOASTS("*Mail: <b>two</b> new");
	ASSERT_CONTAINS(ctl_field(ctl("{'command': 'toasts'}"), "0/package"), "/notify-send");
	ctl_advance(3500);
	ASSERT_CLOSED(signals, 1, 1);
}

TEST(its_control_characters_reach_no_terminal)
{
	start();
	process_output("notify-send 'a\033[2J' '\302\233z'");
	desk_await("Toast");
	ASSERT_CONTAINS(process_output("fanlightctl toasts"), "a\\x1b[2J: \\xc2\\x9bz");
}

TEST(the_51st_is_refused_with_the_reason_and_others_are_not)
{
	start();
	process_output("sh -c 'for i in $(seq 50); do notify-send $i || exit; done'");
	struct process *refused = process_run("notify-send 51");
	ck_assert_int_ne(refused->status, 0);
	ASSERT_CONTAINS(refused->err.text, "limit of 50");
	process_output(CALL ".Notify app 0 '' other '' [] {} 0");
	ck_assert_uint_eq(json_object_array_length(ctl("{'command': 'toasts'}")), 51);
}

TEST(only_the_package_that_made_it_replaces_or_closes_it)
{
	start();
	struct process *signals = monitor();
	ck_assert_str_eq(process_output("notify-send --print-id one"), "1\n");
	ck_assert_str_eq(process_output("notify-send --print-id --replace-id 1 two"), "1\n");
	ASSERT_TOASTS("*two");

	ASSERT_CONTAINS(process_output(CALL ".Notify app 1 '' foreign '' [] {} 0"), "uint32 2");
	ASSERT_CONTAINS(process_run(CALL ".CloseNotification 1")->err.text, "no notification");
	ASSERT_TOASTS("*two foreign");
	process_output(CALL ".CloseNotification 2");
	ASSERT_TOASTS("*two");
	ASSERT_CLOSED(signals, 2, 3);
}

TEST(a_script_may_pick_its_own_id)
{
	start();
	process_output("notify-send --replace-id 99 'volume 1'");
	process_output("notify-send --replace-id 99 'volume 2'");
	ASSERT_TOASTS("*volume 2");
}

TEST(turning_notifications_off_closes_and_refuses_them)
{
	start();
	struct process *signals = monitor();
	process_output("notify-send one");
	ctl_revoke(ctl_field(ctl("{'command': 'toasts'}"), "0/package"), "notifications");
	ASSERT_CLOSED(signals, 1, 4);
	ASSERT_CONTAINS(process_run("notify-send two")->err.text, "notifications permission");
}

TEST(a_long_text_is_cut_between_characters)
{
	start();
	const char *euros = "";
	for (int i = 0; i < 666; i++) {
		euros = arena_join(euros, "", "€");
	}
	process_output("notify-send %s€€€", euros);
	ASSERT_FIELD(ctl("{'command': 'toasts'}"), "0/text", euros);
}

TEST(the_server_says_what_it_is_and_can_do)
{
	start();
	ck_assert_str_eq(process_output(CALL ".GetCapabilities"), "(['body'],)\n");
	ASSERT_CONTAINS(process_output(CALL ".GetServerInformation"), "'fanlight-shell', 'Fanlight'");
}

TEST(a_name_that_is_taken_is_neither_stolen_nor_waited_for)
{
	start_bus("private-bus");
	process_start("fanlight --backend headless --harness --config %s",
	              folder_write("owner.ini", "[shell]\n" NO_DESKTOP));
	process_output("gdbus wait --session " NAME);
	desk_start(NO_DESKTOP);
	stream_find(&session_process()->err, "another program does");
	process_output("notify-send elsewhere");
	ASSERT_TOASTS("");
	const char *owners =
		process_output("gdbus call --session --dest org.freedesktop.DBus --object-path / "
	                   "--method org.freedesktop.DBus.ListQueuedOwners " NAME);
	ck_assert_ptr_null(strstr(owners, ", "));
}

TEST(the_harness_leaves_the_bus_of_the_login_alone)
{
	start_bus("run/bus");
	desk_start(NO_DESKTOP);
	expect_working_shell();
	ASSERT_CONTAINS(process_run(CALL ".GetCapabilities")->err.text, "ServiceUnknown");
}

TEST(the_service_can_be_turned_off)
{
	start_bus("private-bus");
	desk_start(NO_DESKTOP "notifications = false");
	expect_working_shell();
	ASSERT_CONTAINS(process_run(CALL ".GetCapabilities")->err.text, "ServiceUnknown");
}

TEST(a_bus_that_hangs_does_not_stall_the_shell)
{
	struct process *bus = start_bus("private-bus");
	kill(bus->pid, SIGSTOP);
	desk_start(NO_DESKTOP);
	expect_working_shell();
	kill(bus->pid, SIGCONT);
	process_output("gdbus wait --session " NAME);
}

TEST(the_shell_outlives_the_bus)
{
	process_stop(start(), SIGTERM);
	expect_working_shell();
	ck_assert_ptr_null(strstr(session_process()->err.text, "The shell ended"));
}

TEST(an_absent_users_notification_is_refused_and_replaces_nothing)
{
	start();
	process_output("fanlightctl launch --user default -- notify-send --replace-id 7 mine");
	struct process *absent =
		process_run("fanlightctl launch --user kim -- notify-send --replace-id 7 theirs");
	ASSERT_CONTAINS(absent->err.text, "another user");
	ASSERT_TOASTS("*mine");
}

/* What follows starts an app as Flatpak does, with bubblewrap and the real proxy. */

#define MAIL "org.example.Mail"
#define CHAT "org.example.Chat"

static const char *record(int instance, const char *name, const char *text)
{
	return folder_write(arena_printf("run/.flatpak/%d/%s", instance, name), text);
}

static const char *info(int instance, const char *app_id)
{
	return arena_printf("[Application]\nname=%s\n\n[Instance]\ninstance-id=%d\n", app_id, instance);
}

/* Starts a sandbox that has a /.flatpak-info and inherits `fd`, which is then closed here. */
static struct process *start_sandbox(const char *info_path, int fd, const char *rest)
{
	const char *binds = process_output("sh -c 'for each in /*; do test -d $each && printf \"%%s \" "
	                                   "--dev-bind $each $each; done; :'");
	fcntl(fd, F_SETFD, 0);
	struct process *process = process_start(
		"bwrap --die-with-parent %s --ro-bind %s /.flatpak-info %s", binds, info_path, rest);
	close(fd);
	return process;
}

/* Returns the address of the proxy, once that has said through `sync` that it listens. */
static const char *start_proxy(const char *info_path, const int sync[2])
{
	const char *path = arena_printf("%s.bus", info_path);
	start_sandbox(info_path, sync[1],
	              arena_printf("xdg-dbus-proxy --fd=%d %s %s", sync[1],
	                           getenv("DBUS_SESSION_BUS_ADDRESS"), path));
	char ready = 0;
	ck_assert_int_eq(read(sync[0], &ready, 1), 1);
	return arena_printf("unix:path=%s", path);
}

/* The app runs `script` once its instance is locked, and then stays. */
static void run_flatpak(int instance, const char *app_id, bool proxied, const char *script)
{
	const char *info_path = record(instance, "info", info(instance, app_id));
	int sync[2];
	ck_assert_int_eq(pipe2(sync, O_CLOEXEC), 0);
	const char *bus = proxied ? start_proxy(info_path, sync) : getenv("DBUS_SESSION_BUS_ADDRESS");
	struct process *app = start_sandbox(
		info_path, sync[0],
		arena_printf("--unshare-pid --proc /proc --lock-file %s --sync-fd %d "
	                 "--setenv DBUS_SESSION_BUS_ADDRESS %s "
	                 "sh -c 'until grep -q \"READ 1 \" /proc/locks; do :; done; %s; echo done; "
	                 "while kill -STOP $$; do :; done'",
	                 record(instance, ".ref", ""), sync[0], bus, script));
	stream_find(&app->out, "done");
}

#define ASSERT_SENDERS(expected) \
	ck_assert_str_eq(ctl_column(ctl("{'command': 'toasts'}"), "package"), expected)

TEST_LOOP(each_flatpak_notifies_under_its_own_name_with_or_without_a_proxy, 2)
{
	start();
	run_flatpak(11, MAIL, _i, "notify-send one");
	run_flatpak(12, CHAT, _i, "notify-send two");
	ASSERT_SENDERS(MAIL " " CHAT);
	ctl_revoke(MAIL, "notifications");
	run_flatpak(13, MAIL, _i, "notify-send three");
	ASSERT_SENDERS(CHAT);
}

TEST(a_copy_of_a_flatpaks_info_does_not_give_its_name)
{
	start();
	run_flatpak(11, MAIL, true, "true");
	record(12, ".ref", "");
	record(12, "info", info(12, CHAT));
	const char *claims[] = {info(11, MAIL), info(12, CHAT)};
	for (int i = 0; i < 2; i++) {
		int sync[2];
		ck_assert_int_eq(pipe2(sync, O_CLOEXEC), 0);
		const char *bus = start_proxy(folder_write(arena_printf("forged%d", i), claims[i]), sync);
		process_output("env DBUS_SESSION_BUS_ADDRESS=%s notify-send --app-name " MAIL " hi", bus);
		const char *package =
			ctl_field(ctl("{'command': 'toasts'}"), arena_printf("%d/package", i));
		ASSERT_CONTAINS(package, "sandbox:/");
		ASSERT_CONTAINS(package, "/xdg-dbus-proxy");
	}
}
