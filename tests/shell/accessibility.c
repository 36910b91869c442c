/* What the shell shows on the accessibility bus, and what can be done to it from there. */
#include <glib.h>
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"
#include "tests/fixture/reader.h"

#define BAR "frame \"Status bar\" at 0 0 1280 36"

static void start(void)
{
	reader_start_buses();
	reader_switch(true);
	desk_install(USER_APPS "apple.desktop", "Name=Apple\nComment=A fruit\nExec=echo apple");
	desk_install(USER_APPS "beet.desktop", "Name=Beet\nExec=echo beet");
	desk_start("wallpaper = false\n" TELLS_ITS_PID);
}

static bool has_loaded_the_module(pid_t shell)
{
	return process_run("grep -q -e atspi -e libatk /proc/%d/maps", shell)->status == 0;
}

TEST(the_module_is_loaded_when_accessibility_comes_on_and_follows_the_switch)
{
	reader_start_session_bus();
	desk_start("wallpaper = false\n" TELLS_ITS_PID);
	pid_t shell = desk_await_pid();
	reader_start_service();
	desk_open_launcher();
	ck_assert(!has_loaded_the_module(shell));
	for (int round = 0; round < 2; round++) {
		reader_switch(true);
		reader_await(BAR);
		ck_assert(has_loaded_the_module(shell));
		reader_switch(false);
		reader_await_gone("org.fanlight.shell");
	}
}

TEST(the_setting_turns_it_on_without_the_switch)
{
	reader_start_buses();
	desk_start("wallpaper = false\naccessibility = true");
	ASSERT_CONTAINS(reader_await(BAR), "push button \"Launcher\" at 6 4 40 28");
}

TEST(the_shell_outlives_the_accessibility_bus_and_finds_the_next)
{
	reader_start_session_bus();
	desk_start("wallpaper = false");
	for (int round = 0; round < 2; round++) {
		struct process *service = reader_start_service();
		reader_switch(true);
		reader_await(BAR);
		process_stop(service, SIGTERM);
	}
	/* The bridge of AT-SPI 2.56 says that of its own accord as it ends. */
	ck_assert(!g_regex_match_simple("CRITICAL(?!.*g_object_weak_unref)",
	                                session_process()->err.text, 0, 0));
}

TEST(the_launcher_tells_of_its_text_and_its_selection)
{
	start();
	reader_await(BAR);
	struct process *events = reader_listen();
	desk_open_launcher();
	stream_find(&events->out, "window:activate 0 \"Launcher\"");
	stream_find(&events->out, "focused 1 \"Search applications\"");
	reader_await("list item \"Apple A fruit\" selected");
	ctl_key("Down");
	stream_find(&events->out, "selected 1 \"Beet\"");
	stream_find(&events->out, "selection-changed");
	ctl_type("a");
	stream_find(&events->out, "insert 0 \"Search applications\" a");
	ctl_type(" fruit");
	reader_await("entry \"Search applications\" [a fruit] focused");
	ck_assert_str_eq(process_output("tests/fixture/reader.py offsets 'Search applications'"),
	                 "a |a |a |a |fruit|fruit|");
}

TEST(a_row_of_the_launcher_can_be_clicked_from_the_bus)
{
	start();
	desk_await_pid();
	desk_open_launcher();
	reader_await("Beet");
	ck_assert_str_eq(reader_work("Beet"), "True True");
	ck_assert_str_eq(desk_launched(), "beet");
}

TEST(a_toast_is_announced_with_its_sender)
{
	start();
	reader_await(BAR);
	struct process *events = reader_listen();
	app_post_toast(app_connect(ASKER), "Saved", FANLIGHT_TOAST_DURATION_SHORT);
	stream_find(&events->out, "showing 1 \"" ASKER " Saved\"");
}

TEST(the_prompt_is_read_but_only_the_user_answers_it)
{
	start();
	struct card_request *asked = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	ASSERT_CONTAINS(reader_await("alert \"Permission\" active"),
	                ASKER " wants to record the screen");
	ck_assert_str_eq(reader_work("Allow"), "False False");
	/* Had Allow got the focus, Return would now press it. */
	ctl_type("\n\t");
	reader_await("push button \"Deny\" focused");
	ctl_key("Return");
	AWAIT_ANSWER(asked, "no");
}

TEST(the_permissions_window_takes_no_action)
{
	start();
	ctl_grant(ASKER, "capture");
	reader_await(BAR);
	ck_assert_str_eq(reader_work("Permissions"), "True True");
	reader_await("toggle button \"Record the screen\" checked");
	ctl_advance(GUARD_MS);
	ck_assert_str_eq(reader_work("Record the screen"), "False False");
	reader_await("toggle button \"Record the screen\" checked");
}

TEST(the_window_menu_takes_no_action)
{
	start();
	WIN_OPEN(app_connect(ASKER), "notes", RED, .width = 300, .height = 200);
	reader_await("notes");
	ctl_key("Alt+Space");
	reader_await("check menu item \"Keep on top\" at");
	ck_assert_str_eq(reader_work("Keep on top"), "False False");
	ASSERT_FIELD(ctl_window("notes"), "pinned", "false");
}

TEST(under_the_keyguard_the_bus_learns_no_title)
{
	start();
	WIN_OPEN(app_connect(ASKER), "a secret", RED, .width = 300, .height = 200);
	reader_await("a secret");
	process_output("fanlightctl lock");
	ck_assert_ptr_null(strstr(reader_await("press a key\" active"), "a secret"));
	ctl_key("a");
	reader_await("a secret");
	locker_lock();
	ck_assert_ptr_null(strstr(reader_await_gone("a secret"), "push button"));
}
