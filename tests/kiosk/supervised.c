/* The config's [app] sections. */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/desk.h"
#include "util/count.h"

#define WINDOW "exec fanlight-window --title till --color 0000ff --size matchxmatch >/dev/null"
#define TILL "[app till]\ncommand = " WINDOW "\n"
#define CALM 0x10141c

TEST_FIXTURE(folder_enter, session_tear_down)

static pid_t await_till(void)
{
	desk_await("till");
	return ctl_number(ctl_window("till"), "pid");
}

static void expect_end(const char *cause, const char *restart_ms)
{
	struct json_object *event = ctl_event("app_ended");
	ASSERT_FIELD(event, "package", "till");
	ASSERT_FIELD(event, "cause", cause);
	ASSERT_FIELD(event, "restart_ms", restart_ms);
}

static void save(const char *config)
{
	folder_write("config.ini", config);
	ctl_event("config_reloaded");
}

static bool is_alive(pid_t pid)
{
	const char *state = process_run("cat /proc/%d/stat", pid)->out.text;
	return *state && !strstr(state, ") Z");
}

TEST(the_waits_grow_and_a_long_run_resets_them)
{
	static const int waits[] = {0, 250, 500, 1000, 2000, 4000, 8000, 16000, 32000, 32000};
	SESSION_START(.config = TILL);
	for (size_t i = 0; i < COUNT(waits); i++) {
		ck_assert_int_eq(kill(await_till(), SIGKILL), 0);
		expect_end("exited", arena_printf("%d", waits[i]));
		if (waits[i] > 0) {
			ctl_advance(waits[i] - 1);
			ASSERT_STACK("");
			ctl_advance(1);
		}
	}
	pid_t pid = await_till();
	ASSERT_FIELD(ctl_window("till"), "package", "till");
	ctl_advance(10000);
	ck_assert_int_eq(kill(pid, SIGKILL), 0);
	expect_end("exited", "0");
	stream_find(&session_process()->err,
	            "[app till] has exited (status 137); restarting it in 250");
}

TEST(its_children_share_its_package_and_its_end)
{
	SESSION_START(.config = "[app till]\nrestart = false\ncommand = sleep infinity & echo $! && "
	                        "setsid -f fanlight-window --title child >/dev/null && " WINDOW);
	pid_t sleeper = (pid_t)strtol(stream_line(&session_process()->out), NULL, 10);
	desk_await("child");
	ASSERT_FIELD(ctl_window("child"), "package", "till");
	ck_assert_int_eq(kill(await_till(), SIGKILL), 0);
	ck_assert_ptr_null(json_object_object_get(ctl_event("app_ended"), "restart_ms"));
	ASSERT_STACK("");
	for (time_t deadline = loop_deadline(); is_alive(sleeper);) {
		ck_assert_int_lt(time(NULL), deadline);
	}
}

TEST(a_hang_is_found_with_no_input_and_nobody_is_asked)
{
	SESSION_START(.shell = true, .config = TILL "patience = 8");
	pid_t pid = await_till();
	ck_assert_int_eq(kill(pid, SIGSTOP), 0);
	ctl_advance(5000);
	ctl_advance(7999);
	ctl_event("app_not_responding");
	ASSERT_STACK("Status bar *till Calm screen");
	ctl_advance(1);
	expect_end("not_responding", "0");
	ck_assert_int_ne(await_till(), pid);
}

TEST(one_that_waits_for_a_frame_on_a_dark_screen_has_not_hung)
{
	SESSION_START(.config = TILL "[idle]\nscreen_off = 1");
	pid_t pid = await_till();
	ctl_advance(1000);
	ck_assert_int_eq(kill(pid, SIGSTOP), 0);
	ctl_advance(5000);
	ctl_advance(5000);
	ck_assert_int_eq(kill(pid, SIGKILL), 0);
	expect_end("exited", "0");
}

TEST(one_that_connects_and_never_draws_is_restarted)
{
	SESSION_START(.config = "[app till]\ncommand = exec sleep infinity");
	ctl_advance(100000);
	struct app *app = app_connect("till");
	ctl_advance(5000);
	/* The advance ends the app's connection, so it must not wait for that. */
	loop_unwatch(&app->source);
	ctl_advance(60000);
	ASSERT_FIELD(ctl_event("app_ended"), "cause", "no_window");
}

TEST(idleness_restarts_only_an_app_that_somebody_has_used)
{
	SESSION_START(.config = TILL "idle = 4\npatience = 1h");
	pid_t pid = await_till();
	ctl("{'command': 'input move', 'x': 9, 'y': 9}");
	ctl_advance(4000);
	ctl_tap(600, 300);
	ctl_advance(3999);
	ctl("{'command': 'input move', 'x': 19, 'y': 9}");
	ctl_advance(3999);
	ck_assert_int_eq(await_till(), pid);
	ctl_advance(1);
	expect_end("idle", "0");
	pid = await_till();
	ctl_advance(9000);
	ck_assert_int_eq(kill(pid, SIGKILL), 0);
	expect_end("exited", "0");
}

TEST(it_follows_a_reload_and_may_clean_up_first)
{
	SESSION_START(.config = "");
	save(
		"[app till]\ncommand = sh -c 'trap \"sleep 0.1 && echo tidied && exit\" TERM && echo up && "
		"sleep infinity'");
	stream_find(&session_process()->out, "up");
	save(TILL);
	expect_end("config", "0");
	stream_find(&session_process()->out, "tidied");
	pid_t pid = await_till();
	save(TILL "idle = 1m");
	ck_assert_int_eq(await_till(), pid);
	save("");
	ck_assert_ptr_null(json_object_object_get(ctl_event("app_ended"), "restart_ms"));
	ASSERT_STACK("");
}

TEST(it_waits_for_its_display_rather_than_cover_another_app)
{
	SESSION_START(.config = TILL "display = HEADLESS-2\n"
	                             "[app menu]\ncommand = exec fanlight-window --title menu");
	AWAIT_STACK("*menu");
	process_output("fanlightctl display add 640x480");
	await_till();
	ASSERT_FIELD(ctl_window("till"), "display", "HEADLESS-2");
	process_output("fanlightctl display remove HEADLESS-2");
	ASSERT_FIELD(ctl_event("app_ended"), "cause", "no_display");
	ASSERT_STACK("*menu");
}

TEST(its_display_is_calm_until_it_draws_and_the_others_keep_their_desktop)
{
	SESSION_START(.shell = true, .config = "[app till]\ncommand = exit 1");
	AWAIT_STACK("(Status bar) Calm screen");
	AWAIT_PIXEL(5, 5, CALM);
	save("[kiosk]\nbackground = #00ff00\ntext = <b>Closed\n[app till]\ncommand = exit 1");
	AWAIT_PIXEL(5, 5, GREEN);
	ck_assert_int_gt(screen_await_color(BAR_COLOR).y, 300);
	process_output("fanlightctl display add 640x480");
	desk_await("Wallpaper");
	ASSERT_FIELD(ctl_window("Wallpaper"), "display", "HEADLESS-2");
}

static const char *const helpers[] = {"display = none", "[grants]\ntill = system"};

TEST_EACH(a_helper_leaves_the_desktop_alone, helpers)
{
	SESSION_START(.shell = true, .config = arena_printf("[app till]\ncommand = exit 1\n%s", *row));
	AWAIT_STACK("Status bar Wallpaper");
}

static const char *const mistakes[][2] = {
	{"[app]", ":1: give the app a name"},
	{"[app X11]", ":1: give the app a name"},
	{"[app a]\npatience = 1", ":2: patience must be whole seconds from 5"},
	{"[app a]\nidle = soon", ":2: idle must be"},
	{"[app a]\ndisplay = a b c d e f g h i j k l m n o p q", ":2: display must be up to 16"},
	{"[app a]\nrestart = false", "[app a] starts nothing"},
	{"[kiosk]\nbackground = /no/such.png", "/no/such.png cannot be shown"},
	{"[kiosk]\nlocked = true\n[keys]\nF1 = launcher", "`launcher` does nothing in a locked kiosk"},
	{"[keys]\nF1 = console 0", ":2: in `console N`, N is a whole number from 1 to 63"},
};

TEST_EACH(a_mistake_is_named, mistakes)
{
	struct process *check =
		process_run("fanlight --check-config --config %s", folder_write("bad.ini", (*row)[0]));
	ASSERT_CONTAINS(arena_printf("%s%s", check->out.text, check->err.text), (*row)[1]);
}

TEST(the_example_is_short_and_sound)
{
	folder_write("bin/chromium", "#!/bin/sh\n");
	process_output("sh -c 'cd %s && chmod +x chromium && cp chromium gsettings'",
	               folder_path("bin"));
	struct process *check = process_run(
		"env PATH=%s:\"$PATH\" fanlight --check-config --config data/examples/kiosk.ini",
		folder_path("bin"));
	ck_assert_int_eq(check->status, 0);
	ck_assert_ptr_null(strstr(arena_printf("%s%s", check->out.text, check->err.text), "ini:1"));
	ck_assert_int_lt(strtol(process_output("grep -c '' data/examples/kiosk.ini"), NULL, 10), 25);
}
