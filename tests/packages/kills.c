/* Whenever the writer is killed, the grants file is whole: as it was, or as it was to be. */
#include <signal.h>
#include <stdlib.h>
#include <sys/ptrace.h>
#include <sys/wait.h>
#include <unistd.h>

#include "compositor/packages/grants_file.h"
#include "tests/packages/home.h"

#define KILLS 200
#define PACKAGES 50
#define DRAFT_AND_FILE ".grants.ini.new grants.ini"

static void decide_all(const char *path, enum permission_state decision)
{
	struct wl_list records;
	wl_list_init(&records);
	for (int i = 0; i < PACKAGES; i++) {
		struct grants_record *record = grants_file_record(&records, arena_printf("%0200d", i));
		record->decisions[PERMISSION_INPUT] = decision;
		record->unsaved = GRANTS_ALL_FIELDS;
	}
	char error[512];
	if (!grants_file_update(path, &records, error, sizeof(error))) {
		abort();
	}
	grants_file_release(&records);
}

/*
 * Lets a stopped tracee enter or leave system calls `steps` times, and kills it there. Returns how
 * many steps it took, which is fewer if it ended first.
 */
static int kill_after(pid_t pid, int steps)
{
	for (int step = 0; step < steps; step++) {
		int status = 0;
		ck_assert_int_eq(ptrace(PTRACE_SYSCALL, pid, NULL, NULL), 0);
		ck_assert_int_eq(waitpid(pid, &status, 0), pid);
		if (WIFEXITED(status)) {
			return step;
		}
		ck_assert_int_eq(WSTOPSIG(status), SIGTRAP);
	}
	int status = 0;
	kill(pid, SIGKILL);
	ck_assert_int_eq(waitpid(pid, &status, 0), pid);
	ck_assert(WIFSIGNALED(status));
	return steps;
}

static pid_t start_writer(const char *path, enum permission_state decision)
{
	pid_t pid = fork();
	if (pid == 0) {
		ptrace(PTRACE_TRACEME, 0, NULL, NULL);
		kill(getpid(), SIGSTOP);
		decide_all(path, decision);
		_exit(EXIT_SUCCESS);
	}
	ck_assert_int_eq(waitpid(pid, NULL, WUNTRACED), pid);
	return pid;
}

TEST(two_hundred_kills_of_the_writer_leave_a_whole_file_each_time)
{
	const char *path = folder_path(GRANTS);
	decide_all(path, STATE_DENIED);
	const char *denied = home_read(GRANTS);
	int steps = kill_after(start_writer(path, STATE_GRANTED), INT32_MAX);
	const char *granted = home_read(GRANTS);
	ck_assert_str_ne(granted, denied);
	ck_assert_int_gt(steps, 0);

	unsigned seed = 1;
	int kills = 0, replaced = 0, drafts = 0;
	for (const char *before = granted; kills < KILLS;) {
		const char *wanted = before == granted ? denied : granted;
		int point = rand_r(&seed) % steps;
		pid_t writer = start_writer(path, wanted == granted ? STATE_GRANTED : STATE_DENIED);
		kills += kill_after(writer, point) == point;

		const char *after = home_read(GRANTS);
		if (strcmp(after, before) != 0) {
			ck_assert_msg(strcmp(after, wanted) == 0, "a kill at step %d tore the file", point);
			before = wanted;
			replaced++;
		}
		drafts += strcmp(home_list(STATE), DRAFT_AND_FILE) == 0;
	}
	/* The kills fell before, during and after the write. */
	ck_assert_int_gt(drafts, 0);
	ck_assert_int_gt(replaced, 0);
	ck_assert_int_lt(replaced, KILLS);

	home_log_in();
	ck_assert_str_eq(home_list(STATE), "grants.ini");
}

TEST(a_start_removes_the_draft_of_a_killed_writer)
{
	folder_write(STATE "/.grants.ini.new", "version = 1\n[" BUBBLE "]\noverlay = granted\n");
	home_log_in();
	ck_assert_str_eq(home_list(STATE), "");
	ASSERT_STATE(BUBBLE, "overlay", "unknown");
}

TEST_LOOP(a_killed_compositor_has_stored_every_grant_that_it_confirmed, 4)
{
	struct process *compositor = process_start("fanlight --backend headless --no-shell");
	const char *socket = strstr(stream_find(&compositor->err, "ready"), "FANLIGHT_SOCKET=");
	struct process *user =
		process_start("env %s sh -c 'i=0; while fanlightctl grant app$i overlay; do echo app$i; "
	                  "i=$((i + 1)); done'",
	                  socket);
	stream_find(&user->out, arena_printf("app%d", 2 * _i));
	/* The next write has begun when its draft is there, or has ended when the file has it. */
	const char *next = arena_printf("[app%d]", 2 * _i + 1);
	while (access(folder_path(STATE "/.grants.ini.new"), F_OK) != 0 &&
	       !strstr(home_read(GRANTS), next)) {
		ck_assert_int_eq(waitpid(user->pid, NULL, WNOHANG), 0);
	}
	ck_assert_int_eq(process_stop(compositor, SIGKILL), 128 + SIGKILL);
	process_wait(user);

	home_log_in();
	ASSERT_STATE("app0", "overlay", "granted");
	for (const char *line; (line = stream_line(&user->out));) {
		ASSERT_STATE(line, "overlay", "granted");
	}
	ck_assert_str_eq(home_list(STATE), "grants.ini");
}
