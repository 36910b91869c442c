/* An app that stops answering, and the shell's dialog about it. */
#include <signal.h>

#include "tests/fixture/card.h"

#define NOTES "org.example.Notes"
#define DIALOG "Not responding"
#define TIMEOUT_MS 5000
#define BUTTONS_FROM_BOTTOM 44

/* Where each button's middle is, in quarters of the dialog's width. */
enum button {
	WAIT = 1,
	CLOSE = 3,
};

static struct process *launch_stopped(const char *options)
{
	struct process *app = process_start(
		"fanlightctl launch --package " NOTES " -- fanlight-window --title notes %s", options);
	process_event(app, "added");
	kill(app->pid, SIGSTOP);
	return app;
}

static void stall(void)
{
	ctl_tap(640, 360);
	ctl_advance(TIMEOUT_MS);
	ASSERT_FIELD(ctl_window("notes"), "responding", "false");
}

static void choose(enum button button)
{
	desk_await(DIALOG);
	ctl_advance(GUARD_MS);
	struct fanlight_frame box = ctl_box(ctl_window(DIALOG));
	ctl_click(box.x + box.width * (int)button / 4, box.y + box.height - BUTTONS_FROM_BOTTOM);
	desk_await_gone(DIALOG);
}

TEST(an_app_that_answers_or_gets_no_input_is_never_marked)
{
	struct process *app = launch_stopped("");
	WIN_OPEN(app_connect(ASKER), "busy", RED);
	ctl_tap(640, 360);
	ctl_type("a");
	ctl_move(POINTER, 5, 5);
	ctl_advance(10 * TIMEOUT_MS);
	ck_assert_str_eq(ctl_column(ctl("{'command': 'windows'}"), "responding"), "true true");
	kill(app->pid, SIGCONT);
}

static const char *const inputs[] = {"tap 9 9", "click 9 9", "key a", "scroll 9 9 1"};

TEST_EACH(an_app_is_marked_five_seconds_after_input_and_until_it_answers, inputs)
{
	struct process *app = launch_stopped("");
	process_output("fanlightctl input %s", *row);
	ctl_advance(TIMEOUT_MS - 1);
	ASSERT_FIELD(ctl_window("notes"), "responding", "true");
	ctl_advance(1);
	ASSERT_CONTAINS(process_output("fanlightctl windows"), "not responding");
	kill(app->pid, SIGCONT);
	AWAIT_TEXT(ctl_field(ctl_window("notes"), "responding"), "true");
}

TEST(its_gesture_is_cancelled_and_new_touches_are_dropped)
{
	struct app *app = app_connect(NOTES);
	struct win *notes = WIN_OPEN(app, "notes", RED);
	loop_unwatch(&app->source);
	ctl_down(0, 640, 360);
	ctl_advance(TIMEOUT_MS);
	ctl_up(0, 640, 360);
	ctl_tap(650, 370);
	ASSERT_FIELD(ctl("{'command': 'explain', 'x': 650, 'y': 370}"), "dropped/cause",
	             "not_responding");

	loop_watch(&app->source);
	ASSERT_HEARD(notes, "touch_down touch_up touch_cancel", "touch_down 0 200 150; touch_cancel");
	ctl_tap(650, 370);
	ASSERT_HEARD(notes, "touch_down", "touch_down 0 210 160");
}

static void expect_told(const char *event, const char *words, const struct process *app)
{
	struct json_object *told = ctl_event(event);
	ASSERT_FIELD(told, "package", NOTES);
	ck_assert_int_eq(ctl_number(told, "pid"), app->pid);
	ASSERT_CONTAINS(stream_find(&session_process()->err, words), NOTES);
}

TEST(a_hang_the_touches_that_it_costs_and_its_end_are_logged_and_are_events)
{
	struct process *app = launch_stopped("");
	stall();
	expect_told("app_not_responding", "is not responding", app);
	ctl_tap(9, 9);
	ASSERT_FIELD(ctl_event("touch_dropped"), "cause", "not_responding");
	kill(app->pid, SIGCONT);
	expect_told("app_responding", "is responding again", app);
}

TEST(the_dialog_goes_when_the_app_answers)
{
	desk_start(NO_DESKTOP);
	struct process *app = launch_stopped("");
	stall();
	AWAIT_STACK("*" DIALOG " notes");
	ck_assert_str_ne(screen_area(screen_capture(NULL), RAISED), "nowhere");
	kill(app->pid, SIGCONT);
	AWAIT_STACK("*notes");
}

TEST(an_app_that_hangs_before_its_first_frame_is_found_by_a_key)
{
	desk_start(NO_DESKTOP);
	WIN_OPEN(app_connect(ASKER), "terminal", BLUE);
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "notes", RED, .blank = true);
	loop_unwatch(&app->source);
	ctl_type("a");
	ctl_advance(TIMEOUT_MS);
	AWAIT_STACK("*" DIALOG " (notes) terminal");
	loop_watch(&app->source);
	AWAIT_STACK("(notes) *terminal");
}

TEST(wait_leaves_the_app_alone_until_it_is_touched_again)
{
	desk_start(NO_DESKTOP);
	struct process *app = launch_stopped("");
	stall();
	choose(WAIT);
	ctl_advance(10 * TIMEOUT_MS);
	ASSERT_STACK("*notes");
	ctl_tap(9, 9);
	desk_await(DIALOG);
	kill(app->pid, SIGCONT);
}

TEST(close_kills_the_process_but_not_on_a_click_that_was_meant_for_the_app)
{
	desk_start(NO_DESKTOP);
	struct process *app = launch_stopped("");
	stall();
	desk_await(DIALOG);
	struct fanlight_frame box = ctl_box(ctl_window(DIALOG));
	ctl_click(box.x + box.width * CLOSE / 4, box.y + box.height - BUTTONS_FROM_BOTTOM);
	ASSERT_STACK("*" DIALOG " notes");
	choose(CLOSE);
	ck_assert_int_eq(process_wait(app), 128 + SIGKILL);
	ASSERT_STACK("");
	expect_told("app_closed", "the user has closed it", app);
}

TEST(close_only_disconnects_a_process_that_serves_other_packages_too)
{
	desk_start(NO_DESKTOP);
	WIN_OPEN(app_connect(ASKER), "other", BLUE);
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "notes", RED);
	loop_unwatch(&app->source);
	stall();
	choose(CLOSE);
	ASSERT_STACK("*other");
}

TEST(an_app_that_stalls_over_the_keyguard_can_be_closed_there)
{
	desk_start(NO_DESKTOP);
	ctl_grant(NOTES, "lock-screen");
	struct process *app = launch_stopped("--flags show_when_locked");
	process_output("fanlightctl lock");
	stall();
	choose(CLOSE);
	ck_assert_int_eq(process_wait(app), 128 + SIGKILL);
}
