/* The loop: threads, timers, watches and fanlight_app_run(). */
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "tests/views/stage.h"

static void in_thread(void *(*func)(void *data), void *data)
{
	pthread_t thread;
	ck_assert_int_eq(pthread_create(&thread, NULL, func, data), 0);
	ck_assert_int_eq(pthread_join(thread, NULL), 0);
}

static void *meddle(void *view)
{
	fanlight_wm_remove_view_immediate(view, &stage.error);
	fanlight_view_set_background(view, OPAQUE(BLUE), 0);
	return NULL;
}

TEST(a_call_from_another_thread_is_reported_and_changes_nothing)
{
	in_thread(meddle, stage_show(stage_box(stage.context, RED, 80, 20), "box"));
	ck_assert_int_eq(stage.error.result, FANLIGHT_RESULT_WRONG_THREAD);
	AWAIT_SAID("error", "error wrong_thread");
	ASSERT_SAID("error", "error wrong_thread");
	ASSERT_DRAWN(RED, "0 0 80 20");
}

static void *post_two(void *data)
{
	fanlight_app_post(stage.app, stage_on_call, "posted 1");
	fanlight_app_post(stage.app, stage_on_call, "posted 2");
	return NULL;
}

TEST(what_another_thread_posts_wakes_the_loop_and_runs_there_in_order)
{
	loop_settle();
	in_thread(post_two, NULL);
	ck_assert_str_eq(journal_last(&stage.journal, "posted"), "");
	AWAIT_SAID("posted", "posted 2");
	ASSERT_SAID(NULL, "posted 1; posted 2");
}

TEST(a_timer_fires_once_for_its_latest_start_unless_it_is_stopped)
{
	struct fanlight_source *stopped =
		fanlight_timer_create(stage.context, stage_on_call, "timer a");
	struct fanlight_source *soon = fanlight_timer_create(stage.context, stage_on_call, "timer b");
	struct fanlight_source *last = fanlight_timer_create(stage.context, stage_on_call, "timer c");
	struct fanlight_source *never = fanlight_timer_create(stage.context, stage_on_call, "timer d");
	fanlight_timer_start(never, INT64_MAX);
	fanlight_timer_start(stopped, 1);
	fanlight_timer_start(stopped, -1);
	fanlight_timer_start(soon, 3600000);
	fanlight_timer_start(soon, 0);
	AWAIT_SAID("timer", "timer b");
	fanlight_timer_start(last, 5);
	AWAIT_SAID("timer", "timer c");
	ASSERT_SAID(NULL, "timer b; timer c");
}

static void read_byte(void *data)
{
	char byte;
	ck_assert_int_eq(read(*(int *)data, &byte, 1), 1);
	journal_add(&stage.journal, "read %c", byte);
}

TEST(a_watch_runs_while_its_descriptor_is_readable_and_ends_with_its_context)
{
	int ends[2];
	ck_assert_int_eq(pipe(ends), 0);
	struct fanlight_activity *notes = stage_activity("notes");
	fanlight_watch_create(fanlight_activity_get_context(notes), ends[0], read_byte, ends);
	ck_assert_int_eq(write(ends[1], "ab", 2), 2);
	AWAIT_SAID("read", "read b");

	fanlight_activity_finish(notes);
	ck_assert_int_eq(write(ends[1], "c", 1), 1);
	ASSERT_SAID("read", "read a; read b");
}

static void *quit(void *data)
{
	fanlight_app_quit(stage.app);
	return NULL;
}

static void quit_from_a_thread(void *activity)
{
	in_thread(quit, NULL);
}

static void finish(void *activity)
{
	fanlight_activity_finish(activity);
}

static void terminate(void *activity)
{
	raise(SIGTERM);
}

static const fanlight_func endings[] = {quit_from_a_thread, finish, terminate};

TEST_EACH(the_loop_runs_until_a_quit_the_last_activitys_end_or_a_signal, endings)
{
	/* The test runner has a handler of its own, which the library would leave alone. */
	signal(SIGTERM, SIG_DFL);
	struct fanlight_activity *notes = stage_activity("notes");
	fanlight_app_post(stage.app, stage_on_call, "ran");
	fanlight_timer_start(fanlight_timer_create(stage.context, *row, notes), 1);
	ASSERT_OK(fanlight_app_run(stage.app, &stage.error));
	ASSERT_SAID("ran", "ran");
	ck_assert(signal(SIGTERM, SIG_DFL) == SIG_DFL);
}

TEST(a_lost_or_missing_compositor_is_an_error_value)
{
	stage_disconnect();
	struct fanlight_app *app = fanlight_app_create("org.example.Orphan", NULL);
	session_stop();
	ASSERT_FAILS(fanlight_app_run(app, &stage.error), "disconnected");
	ASSERT_FAILS(fanlight_activity_start(app, "late", NULL, NULL, &stage.error), "disconnected");
	fanlight_app_destroy(app);

	ASSERT_FAILS(fanlight_app_create("org.example.Orphan", &stage.error), "disconnected");
}
