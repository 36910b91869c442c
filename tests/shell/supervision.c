/* The shell's process: its private connection, and what happens when it dies. */
#include <signal.h>

#include "tests/fixture/desk.h"
#include "util/count.h"

/* Each test of this folder starts the session that it needs. */
TEST_FIXTURE(folder_enter, session_tear_down)

static void await_restart_in(int ms)
{
	ASSERT_CONTAINS(stream_find(&session_process()->err, "The shell ended"),
	                arena_printf("restarting it in %d ms", ms));
}

static void crash(int restart_ms)
{
	pid_t pid = desk_await_pid();
	desk_await("Status bar");
	ck_assert_int_eq(kill(pid, SIGKILL), 0);
	await_restart_in(restart_ms);
}

TEST(no_other_client_sees_the_shells_global)
{
	desk_start("wallpaper = false");
	ck_assert(!app_is_offered(app_connect(NULL), "fanlight_shell_v1"));
	ck_assert(!app_is_offered(app_connect("android"), "fanlight_shell_v1"));
}

TEST(a_shell_that_is_started_by_hand_says_why_it_cannot_run)
{
	session_set_up();
	struct process *shell = process_run("fanlight-shell");
	ck_assert_int_eq(shell->status, 1);
	ASSERT_CONTAINS(shell->err.text, "only when fanlight starts it");
}

/* Its first writes are the round trips of its start-up, and those that add its windows. */
TEST_LOOP(the_shell_leaves_quietly_wherever_the_sessions_end_finds_it, 10)
{
	desk_start(arena_printf("command = exec tests/shell/cut_off.py %d", _i));
	ck_assert_str_eq(stream_line(&session_process()->out), "said '', exited 0");
}

TEST(a_command_that_ends_at_once_leaves_the_log_empty)
{
	struct process *session = process_run("fanlight --backend headless -- true");
	ck_assert_int_eq(session->status, 0);
	ck_assert_str_eq(session->err.text, "");
}

TEST(a_shell_with_no_compositor_says_so)
{
	struct process *shell = process_run("fanlight-shell");
	ck_assert_int_eq(shell->status, 1);
	ASSERT_CONTAINS(shell->err.text, "cannot connect to a Wayland compositor");
}

TEST(the_shell_is_found_beside_a_link_to_the_compositor)
{
	process_output("env PATH=/no/such/folder \"$(command -v fanlight)\" --backend headless -- "
	               "\"$(command -v fanlightctl)\" wait window --title 'Status bar'");
}

TEST(apps_and_toasts_survive_the_shell)
{
	desk_start(TABS_ONLY TELLS_ITS_PID);
	struct app *app = app_connect("org.example.Mail");
	WIN_OPEN(app, "back", RED);
	WIN_OPEN(app, "front", BLUE);
	app_post_toast(app, "first", FANLIGHT_TOAST_DURATION_SHORT);
	app_post_toast(app, "second", FANLIGHT_TOAST_DURATION_SHORT);
	const char *toast = desk_await("Toast");
	crash(0);
	AWAIT_STACK("Status bar Toast *front back");
	ck_assert_str_ne(desk_await("Toast"), toast);
	ASSERT_TOASTS("*first second");

	desk_await_front_tab(1);
	ctl_click(100, BAR_MIDDLE);
	AWAIT_STACK("Status bar Toast *back front");
}

TEST(a_toast_waits_while_the_shell_is_away)
{
	desk_start(TABS_ONLY TELLS_ITS_PID);
	crash(0);
	crash(250);
	ctl("{'command': 'toast', 'text': 'patient'}");
	ctl_advance(249);
	ASSERT_TOASTS("patient");
	ASSERT_STACK("");
	ctl_advance(1);
	AWAIT_STACK("Status bar Toast");
}

TEST(the_wait_doubles_up_to_a_limit_and_a_long_life_resets_it)
{
	static const int waits[] = {0, 250, 500, 1000, 2000, 4000, 8000, 16000, 32000, 32000};
	desk_start("command = echo $$ && exec cat <&3");
	for (size_t i = 0; i < COUNT(waits); i++) {
		ck_assert_int_eq(kill(desk_await_pid(), SIGKILL), 0);
		await_restart_in(waits[i]);
		ctl_advance(waits[i]);
	}
	pid_t pid = desk_await_pid();
	ctl_advance(10000);
	ck_assert_int_eq(kill(pid, SIGKILL), 0);
	await_restart_in(0);
}

TEST(toasts_stop_waiting_for_a_shell_that_never_binds)
{
	desk_start("command = exec cat <&3");
	ctl("{'command': 'toast', 'text': 'unseen'}");
	ASSERT_TOASTS("unseen");
	ctl_advance(10000);
	ASSERT_TOASTS("*unseen");
	stream_find(&session_process()->err, "has not bound");
}

TEST(a_shell_that_outlives_its_connection_is_replaced)
{
	desk_start("command = exec 3<&- && echo $$ && exec sleep infinity");
	pid_t pid = desk_await_pid();
	ctl_stack(); /* Once this is answered, the hang-up has been seen. */
	ctl_advance(1000);
	await_restart_in(0);
	pid_t next = desk_await_pid();
	ck_assert_int_ne(next, pid);
	ck_assert_int_eq(kill(next, SIGKILL), 0);
}
