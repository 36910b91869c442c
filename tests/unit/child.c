#include "compositor/session/child.h"

#include <errno.h>
#include <signal.h>
#include <sys/wait.h>

#include "tests/support/test.h"

#define RUNNING (-1)

static void store_status(void *data, int status)
{
	*(int *)data = status;
}

static struct child *spawn_script(struct wl_event_loop *loop, char *script, int *status)
{
	*status = RUNNING;
	struct child *child =
		child_spawn(loop, &(struct child_options){(char *[]){"sh", "-c", script, NULL},
	                                              .handler = store_status, .data = status});
	ck_assert_ptr_nonnull(child);
	return child;
}

static int await_status(struct wl_event_loop *loop, const int *status)
{
	while (*status == RUNNING) {
		wl_event_loop_dispatch(loop, -1);
	}
	return *status;
}

static const struct {
	char *script;
	int status;
} endings[] = {
	{"exit 0", 0},
	{"exit 7", 7},
	{"kill -TERM $$", 128 + SIGTERM},
	{"kill -PIPE $$", 128 + SIGPIPE},
};

TEST_EACH(a_child_reports_its_end_whatever_signals_we_block_or_ignore, endings)
{
	sigset_t all;
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	signal(SIGPIPE, SIG_IGN);
	signal(SIGCHLD, SIG_IGN);

	struct wl_event_loop *loop = wl_event_loop_create();
	int status;
	spawn_script(loop, row->script, &status);
	ck_assert_int_eq(await_status(loop, &status), row->status);
	wl_event_loop_destroy(loop);
}

TEST(children_that_end_together_are_each_reported)
{
	struct wl_event_loop *loop = wl_event_loop_create();
	int first, second;
	spawn_script(loop, "exit 1", &first);
	spawn_script(loop, "exit 2", &second);
	ck_assert_int_eq(await_status(loop, &first), 1);
	ck_assert_int_eq(await_status(loop, &second), 2);
	wl_event_loop_destroy(loop);
}

TEST(a_missing_program_fails_at_once_with_the_cause)
{
	struct wl_event_loop *loop = wl_event_loop_create();
	struct child *child =
		child_spawn(loop, &(struct child_options){(char *[]){"./missing", NULL},
	                                              .handler = store_status, .data = NULL});
	ck_assert_int_eq(errno, ENOENT);
	ck_assert_ptr_null(child);
	wl_event_loop_destroy(loop);
}

TEST(terminating_asks_first)
{
	struct wl_event_loop *loop = wl_event_loop_create();
	int status;
	child_terminate(spawn_script(loop, "exec tail -f /dev/null", &status), 60000);
	ck_assert_int_eq(await_status(loop, &status), 128 + SIGTERM);
	wl_event_loop_destroy(loop);
}

TEST(a_child_that_does_not_respond_is_killed)
{
	struct wl_event_loop *loop = wl_event_loop_create();
	int status;
	struct child *child = spawn_script(loop, "trap '' TERM; kill -STOP $$", &status);
	ck_assert_int_gt(waitpid(-1, NULL, WUNTRACED), 0);
	child_terminate(child, 1);
	ck_assert_int_eq(await_status(loop, &status), 128 + SIGKILL);
	wl_event_loop_destroy(loop);
}

TEST(no_child_outlives_its_loop)
{
	struct wl_event_loop *loop = wl_event_loop_create();
	int status;
	spawn_script(loop, "exec tail -f /dev/null", &status);
	wl_event_loop_destroy(loop);
	ck_assert_int_eq(waitpid(-1, NULL, WNOHANG), -1);
}
