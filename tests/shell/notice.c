#include "tests/shell/notice.h"

#include <stdlib.h>

struct process *notice_start_bus(const char *socket)
{
	session_stop();
	const char *address = arena_printf("unix:path=%s", folder_path(socket));
	const char *config = folder_write(
		"bus.conf", arena_printf("<busconfig><type>session</type><listen>%s</listen>"
	                             "<policy context='default'><allow own='*'/>"
	                             "<allow send_destination='*'/><allow receive_sender='*'/>"
	                             "</policy></busconfig>",
	                             address));
	struct process *bus = process_start("dbus-daemon --config-file %s --print-address", config);
	stream_line(&bus->out);
	setenv("DBUS_SESSION_BUS_ADDRESS", address, 1);
	return bus;
}

struct process *notice_start(const char *keys)
{
	struct process *bus = notice_start_bus("private-bus");
	desk_start(keys);
	process_output("gdbus wait --session " NAME);
	return bus;
}

struct process *notice_monitor(void)
{
	struct process *monitor = process_start("gdbus monitor " OBJECT);
	stream_find(&monitor->out, "is owned by");
	return monitor;
}

const char *notice_column(const char *field)
{
	return ctl_column(ctl("{'command': 'notifications'}"), field);
}
