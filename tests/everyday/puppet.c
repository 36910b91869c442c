#include "tests/everyday/puppet.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>

/* The system's own, which is the one that its packages serve. */
#define PYTHON "/usr/bin/python3 -B tests/everyday/puppets/"

TEST_FIXTURE(folder_enter, session_tear_down)

const enum toolkit puppet_toolkits[] = {GTK3, GTK4, QT6, GTK3_X11, QT6_X11};

static const char *const commands[] = {
	[GTK3] = PYTHON "gtk.py 3",
	[GTK4] = PYTHON "gtk.py 4",
	[QT6] = PYTHON "qt.py",
	[GTK3_X11] = "GDK_BACKEND=x11 " PYTHON "gtk.py 3",
	[QT6_X11] = "QT_QPA_PLATFORM=xcb QT_XCB_GL_INTEGRATION=none " PYTHON "qt.py",
};

struct puppet *puppet_start_behind(const char *launcher, enum toolkit toolkit)
{
	static int count;
	const char *fifo = folder_path(arena_printf("puppet-%d", count++));
	ck_assert_int_eq(mkfifo(fifo, S_IRUSR | S_IWUSR), 0);
	struct puppet *puppet = arena_alloc(sizeof(*puppet));
	puppet->orders = open(fifo, O_RDWR | O_CLOEXEC);
	ck_assert_int_ge(puppet->orders, 0);
	puppet->process = process_start("%s env %s <%s", launcher, commands[toolkit], fifo);
	return puppet;
}

struct puppet *puppet_start(enum toolkit toolkit)
{
	return puppet_start_behind("", toolkit);
}

void puppet_run(struct puppet *puppet, const char *format, ...)
{
	ARENA_FORMAT(order, format);
	ck_assert_int_gt(dprintf(puppet->orders, "%s\n", order), 0);
	const char *line;
	do {
		line = stream_line(&puppet->process->out);
		ck_assert_msg(line, "the puppet ended at %.1000s", order);
	} while (strcmp(line, "done") != 0);
}

void puppet_open(struct puppet *puppet, const struct puppet_spec *spec)
{
	puppet_run(puppet,
	           "Window(Spec('%s', '%06x', width=%d, height=%d, min_width=%d, min_height=%d,"
	           " parent='%s', hint='%s', modal=%d > 0, fixed=%d > 0, no_input=%d > 0,"
	           " undecorated=%d > 0))",
	           spec->title, spec->color, spec->width ? spec->width : 400,
	           spec->height ? spec->height : 300, spec->min_width, spec->min_height,
	           spec->parent ? spec->parent : "", spec->hint ? spec->hint : "", spec->modal,
	           spec->fixed, spec->no_input, spec->undecorated);
	desk_await(spec->title);
	/* X11's focus and its keys come over two sockets, so keys that follow at once may be first. */
	if (!spec->hint && ctl_number(ctl_window(spec->title), "focused")) {
		puppet_await(puppet, spec->title, "active", "yes");
	}
}

void puppet_close(struct puppet *puppet, const char *title)
{
	puppet_run(puppet, "windows['%s'].close()", title);
	desk_await_gone(title);
}

void puppet_set_menu(struct puppet *puppet, const char *title, uint32_t color, int width,
                     int height)
{
	puppet_run(puppet, "windows['%s'].set_menu('%06x', %d, %d)", title, color, width, height);
}

const char *puppet_fact(const struct puppet *puppet, const char *title, const char *fact)
{
	const char *prefix = arena_printf("%s\t%s\t", title, fact), *value = "";
	for (const char *line = puppet->process->out.text, *end; (end = strchr(line, '\n'));
	     line = end + 1) {
		if (strncmp(line, prefix, strlen(prefix)) == 0) {
			value = line + strlen(prefix);
		}
	}
	return arena_printf("%.*s", (int)strcspn(value, "\n"), value);
}

const char *puppet_await(const struct puppet *puppet, const char *title, const char *fact,
                         const char *expected)
{
	time_t deadline = loop_deadline();
	while (strcmp(puppet_fact(puppet, title, fact), expected) != 0 && loop_turn(deadline)) {
	}
	return puppet_fact(puppet, title, fact);
}
