/* org.freedesktop.Notifications, on a bus of the test's own. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/shell/notice.h"
#include "xdg-activation-v1-client-protocol.h"

#define LIMITS_EXCEEDED "org.freedesktop.DBus.Error.LimitsExceeded"

static struct process *start(void)
{
	return notice_start(NO_DESKTOP);
}

/* The shell has set itself up, and still works, once it has drawn a toast. */
static void expect_working_shell(void)
{
	app_post_toast(app_connect(NULL), "ping", FANLIGHT_TOAST_DURATION_SHORT);
	ASSERT_FIELD(ctl_event("window_added"), "window/type", "toast");
}

TEST(a_notification_is_a_toast_of_the_senders_real_package)
{
	start();
	struct process *signals = notice_monitor();
	process_output("notify-send --app-name android Mail '<b>two</b> new'");
	ASSERT_TOASTS("*Mail: <b>two</b> new");
	ASSERT_CONTAINS(ctl_field(ctl("{'command': 'toasts'}"), "0/package"), "/notify-send");
	process_output("notify-send --transient brief");
	ctl_advance(3500 + 2000);
	ASSERT_CLOSED(signals, 2, 1);
	ASSERT_KEPT("Mail");
	ASSERT_CONTAINS(process_output("fanlightctl notifications"), "<b>two</b> new");
	process_output("fanlightctl notification 1 dismiss");
	ASSERT_CLOSED(signals, 1, 2);
}

TEST(its_control_characters_reach_no_terminal)
{
	start();
	process_output("notify-send 'a\033[2J' '\302\233z'");
	desk_await("Toast");
	ASSERT_CONTAINS(process_output("fanlightctl toasts"), "a\\x1b[2J: \\xc2\\x9bz");
	ASSERT_CONTAINS(process_output("fanlightctl notifications"), "a\\x1b[2J  \\xc2\\x9bz");
}

TEST(a_flood_pushes_out_only_its_own_and_keeps_nobody_waiting)
{
	start();
	process_output("notify-send before");
	struct process *flood = process_start("tests/shell/notifying.py flood");
	stream_find(&flood->out, "sent");
	process_output("notify-send during");
	ck_assert_str_eq(stream_line(&flood->out), "accepted " LIMITS_EXCEEDED);
	ck_assert_uint_eq(json_object_array_length(ctl("{'command': 'notifications'}")), 52);
	ASSERT_CONTAINS(notice_column("summary"), "during");
	ASSERT_CONTAINS(notice_column("summary"), "before");
	desk_await("Notification cards");
}

TEST(a_sender_that_waits_hears_the_action_and_one_that_has_none_the_dismissal)
{
	start();
	struct process *asker = process_start("notify-send -A yes=Yes -A no=No question");
	ASSERT_FIELD(ctl_event("notification_posted"), "notification/actions/1", "no");
	struct process *waiter = process_start("notify-send --wait -t 0 -u low statement");
	ASSERT_FIELD(ctl_event("notification_posted"), "notification/urgency", "low");
	ASSERT_TOASTS("");
	ASSERT_CONTAINS(process_run("fanlightctl notification 1 invoke maybe")->err.text, "no action");
	ASSERT_CONTAINS(process_run("fanlightctl notification 3 dismiss")->err.text, "no notification");
	process_output("fanlightctl notification 1 invoke no");
	ck_assert_str_eq(stream_line(&asker->out), "no");
	ASSERT_FIELD(ctl_event("notification_invoked"), "key", "no");
	ASSERT_FIELD(ctl_event("notification_closed"), "cause", "dismissed");
	process_output("fanlightctl notification 2 dismiss");
	ck_assert_int_eq(process_wait(waiter), 0);
}

TEST(the_token_comes_before_the_action_and_brings_a_window_forward)
{
	start();
	struct win *behind = WIN_OPEN(app_connect("org.example.Mail"), "mail", RED);
	WIN_OPEN(app_connect("org.example.Editor"), "editor", BLUE);
	struct process *signals = notice_monitor();
	process_output(CALL ".Notify app 0 '' mail '' \"['default', '']\" \"{'resident': <true>}\" 0");
	process_output("fanlightctl notification 1 invoke default");
	const char *line = stream_line(&signals->out);
	ASSERT_CONTAINS(line, "ActivationToken (uint32 1, '");
	const char *token = strchr(line, '\'') + 1;
	token = arena_printf("%.*s", (int)strcspn(token, "'"), token);
	ASSERT_CONTAINS(stream_line(&signals->out), "ActionInvoked (uint32 1, 'default')");
	xdg_activation_v1_activate(app_bind(behind->app, &xdg_activation_v1_interface, 1), token,
	                           behind->surface);
	AWAIT_STACK("*mail editor");
	ASSERT_KEPT("mail");
}

TEST(a_glib_application_gets_its_action_back)
{
	start();
	struct process *app = process_start("tests/shell/notifying.py app");
	struct json_object *posted = ctl_event("notification_posted");
	ASSERT_FIELD(posted, "notification/body", "Lunch?");
	desk_await("Notification cards");
	ctl("{'command': 'notification', 'id': 1, 'action': 'invoke', 'key': \"%s\"}",
	    ctl_field(posted, "notification/actions/0"));
	ck_assert_str_eq(stream_line(&app->out), "reply kim");
}

static const struct {
	const char *actions, *hints, *error;
} excesses[] = {
	{"$(seq -s, -f \"'%g'\" 26)", "", "limited to 12 actions"},
	{"'$(printf %257d 0)', 'label'", "", "256 bytes"},
	{"", "'image-data': <(2049, 1, 6147, false, 8, 3, [byte 0])>", "limited to 2048 pixels"},
	{"", "'image-data': <(2, 2, 6, false, 8, 3, [byte 0, 0, 0, 0, 0, 0])>", "row stride"},
};

TEST_EACH(what_is_past_a_limit_gets_an_error_that_names_it, excesses)
{
	start();
	ASSERT_CONTAINS(
		process_run(CALL ".Notify app 0 '' a '' \"[%s]\" \"{%s}\" 0", row->actions, row->hints)
			->err.text,
		row->error);
	ASSERT_KEPT("");
}

TEST(only_the_package_that_made_it_replaces_or_closes_it)
{
	start();
	struct process *signals = notice_monitor();
	ck_assert_str_eq(process_output("notify-send --print-id one"), "1\n");
	ck_assert_str_eq(process_output("notify-send --print-id --replace-id 1 two"), "1\n");
	ASSERT_TOASTS("*two");

	ASSERT_CONTAINS(process_output(CALL ".Notify app 1 '' foreign '' [] {} 5000"), "uint32 2");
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
	struct process *signals = notice_monitor();
	process_output("notify-send one");
	ctl_revoke(ctl_field(ctl("{'command': 'toasts'}"), "0/package"), "notifications");
	ASSERT_CLOSED(signals, 1, 4);
	ASSERT_CONTAINS(process_run("notify-send two")->err.text, "notifications permission");
}

TEST(a_long_text_is_cut_between_characters_with_an_ellipsis)
{
	start();
	const char *euros = "";
	for (int i = 0; i < 665; i++) {
		euros = arena_join(euros, "", "€");
	}
	process_output("notify-send abcd %s€€€", euros);
	ck_assert_str_eq(notice_column("body"), arena_printf("%s…", euros));
	ASSERT_FIELD(ctl("{'command': 'toasts'}"), "0/text", arena_printf("abcd: %s", euros + 3));
}

TEST(the_server_says_what_it_is_and_can_do)
{
	start();
	ck_assert_str_eq(process_output(CALL ".GetCapabilities"),
	                 "(['actions', 'body', 'icon-static', 'persistence'],)\n");
	ASSERT_CONTAINS(process_output(CALL ".GetServerInformation"), "'fanlight-shell', 'Fanlight'");
}

TEST(a_name_that_is_taken_is_neither_stolen_nor_waited_for)
{
	session_start_bus("private-bus");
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
	session_start_bus("run/bus");
	desk_start(NO_DESKTOP);
	expect_working_shell();
	ASSERT_CONTAINS(process_run(CALL ".GetCapabilities")->err.text, "ServiceUnknown");
}

TEST(the_service_can_be_turned_off)
{
	session_start_bus("private-bus");
	desk_start(NO_DESKTOP "notifications = false");
	expect_working_shell();
	ASSERT_CONTAINS(process_run(CALL ".GetCapabilities")->err.text, "ServiceUnknown");
}

TEST(a_bus_that_hangs_does_not_stall_the_shell)
{
	struct process *bus = session_start_bus("private-bus");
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
