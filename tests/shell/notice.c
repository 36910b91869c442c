#include "tests/shell/notice.h"

struct process *notice_start(const char *keys)
{
	struct process *bus = session_start_bus("private-bus");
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
