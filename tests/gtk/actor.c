#include "tests/gtk/actor.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

TEST_FIXTURE(folder_enter, session_tear_down)

const struct actor_kind actor_kinds[] = {{3, false}, {4, false}, {3, true}, {4, true}};

static struct {
	struct process *process;
	int orders, count;
} actor;

const char *actor_python_environment(void)
{
	return "GI_TYPELIB_PATH=" BINDING_DIR " LD_LIBRARY_PATH=" BINDING_DIR
		   " LD_PRELOAD=" SANITIZER_LIBRARY " ASAN_OPTIONS=detect_leaks=0";
}

struct process *actor_start_behind(const char *launcher, const struct actor_kind *kind)
{
	const char *fifo = folder_path("orders");
	ck_assert_int_eq(mkfifo(fifo, S_IRUSR | S_IWUSR), 0);
	actor.orders = open(fifo, O_RDWR | O_CLOEXEC);
	ck_assert_int_ge(actor.orders, 0);
	const char *program = kind->python
	                          ? arena_printf("%s /usr/bin/python3 -B tests/gtk/actors/actor.py %d",
	                                         actor_python_environment(), kind->gtk)
	                          : arena_printf(ACTOR_DIR "/actor-gtk%d", kind->gtk);
	actor.process = process_start("%s env G_SLICE=always-malloc G_DEBUG=fatal-criticals %s <%s",
	                              launcher, program, fifo);
	return actor.process;
}

struct process *actor_start(const struct actor_kind *kind)
{
	return actor_start_behind(AS_ASKER, kind);
}

void actor_do(const char *format, ...)
{
	ARENA_FORMAT(orders, format);
	const struct stream *out = &actor.process->out;
	const char *done = arena_printf("done %d\n", ++actor.count);
	ck_assert_int_gt(dprintf(actor.orders, "%s\n", orders), 0);
	AWAIT_AS(orders, out->ended || strstr(out->text, done));
}

void actor_expect(const char *format, ...)
{
	ARENA_FORMAT(expected, format);
	folder_log("expecting %s\n", expected);
	const char *line;
	do {
		line = stream_line(&actor.process->out);
		ck_assert_msg(line, "the actor ended before it said \"%s\"", expected);
	} while (strcmp(line, expected) != 0);
}

void actor_finish(void)
{
	close(actor.orders);
	ck_assert_int_eq(process_wait(actor.process), 0);
	ASSERT_CONTAINS(actor.process->out.text, "alive 0\n");
	ck_assert_ptr_null(strstr(actor.process->err.text, "FanlightGtk-WARNING"));
	ck_assert_ptr_null(strstr(actor.process->err.text, "GObject-WARNING"));
	ck_assert_ptr_null(strstr(actor.process->err.text, "Traceback"));
}
