#include "tests/qt/puppet.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

const char *const puppet_kinds[] = {WIDGETS, QUICK};

static struct process *puppet;
static int orders;

static void set_up(void)
{
	folder_enter();
	setenv("QT_QPA_PLATFORM", "wayland", 1);
	setenv("QT_QUICK_BACKEND", "software", 1);
	setenv("QT_WAYLAND_CLIENT_BUFFER_INTEGRATION", "none", 1);
	setenv("QT_XCB_GL_INTEGRATION", "none", 1);
	setenv("QML_IMPORT_PATH", BUILD_ROOT "/bindings/qt/qml", 1);
	setenv("LSAN_OPTIONS", "suppressions=tests/qt/leaks.supp:print_suppressions=0", 1);
	setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
}

TEST_FIXTURE(set_up, session_tear_down)

struct process *puppet_start_behind(const char *launcher, const char *kind)
{
	const char *fifo = folder_path("orders");
	ck_assert_int_eq(mkfifo(fifo, S_IRUSR | S_IWUSR), 0);
	orders = open(fifo, O_RDWR | O_CLOEXEC);
	ck_assert_int_ge(orders, 0);
	puppet = process_start("%s %s/tests/qt/qt-puppet %s <%s", launcher, BUILD_ROOT, kind, fifo);
	return puppet;
}

struct process *puppet_start(const char *kind)
{
	return puppet_start_behind(AS_ASKER, kind);
}

const char *puppet_run(const char *format, ...)
{
	ARENA_FORMAT(script, format);
	ck_assert_int_gt(dprintf(orders, "%s\n", script), 0);
	const char *value = stream_line(&puppet->out);
	ck_assert_msg(value, "the puppet ended at %s", script);
	ck_assert_msg(!strstr(value, "error: "), "%s: %s", script, value);
	return value;
}

const char *puppet_await(const char *script, const char *expected)
{
	time_t deadline = loop_deadline();
	struct timespec now;
	const char *value;
	do {
		value = puppet_run("%s", script);
		clock_gettime(CLOCK_MONOTONIC, &now);
	} while (strcmp(value, expected) != 0 && now.tv_sec < deadline);
	return value;
}

void puppet_quit(void)
{
	puppet_run("Qt.exit(0)");
	ck_assert_int_eq(process_wait(puppet), 0);
}
