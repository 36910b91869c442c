#include "compositor/harness/private_bus.h"

#include <ctype.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/session/launcher.h"

#define VARIABLE "DBUS_SESSION_BUS_ADDRESS"
#define PATIENCE_MS 10000

struct private_bus {
	char path[200];
	struct hook hooks[1];
};

/* With no address, programs look for the bus in the runtime folder. */
static bool is_on_login_bus(const char *folder)
{
	const char *address = getenv(VARIABLE);
	char path[PATH_MAX];
	snprintf(path, sizeof(path), "=%s/bus", folder);
	if (!address || !*address) {
		return access(path + 1, F_OK) == 0;
	}
	const char *found = strstr(address, path);
	return (found && strchr(",;", found[strlen(path)])) || strstr(address, "=/run/user/");
}

static void spell_address(char *address, const char *path)
{
	address = stpcpy(address, "unix:path=");
	for (const unsigned char *byte = (const unsigned char *)path; *byte; byte++) {
		bool plain = isascii(*byte) && (isalnum(*byte) || strchr("-_/.", *byte));
		address += plain ? sprintf(address, "%c", *byte) : sprintf(address, "%%%02x", *byte);
	}
}

/* Returns once it listens. The services that it starts find this compositor. */
static bool run_daemon(struct server *server, char *address)
{
	int ends[2];
	if (pipe2(ends, O_CLOEXEC) != 0) {
		return false;
	}
	static_assert(CHILD_FD == 3);
	char *argv[] = {"dbus-daemon",       "--session", "--nofork", "--syslog-only",
	                "--print-address=3", "--address", address,    NULL};
	bool runs = launcher_spawn(server, &(struct child_options){argv, .fd = ends[1]});
	close(ends[1]);
	char line[PATH_MAX];
	size_t length = 0;
	while (runs && !memchr(line, '\n', length)) {
		struct pollfd answer = {ends[0], .events = POLLIN};
		ssize_t count = poll(&answer, 1, PATIENCE_MS) > 0
		                    ? read(ends[0], line + length, sizeof(line) - length)
		                    : 0;
		runs = count > 0;
		length += runs ? count : 0;
	}
	close(ends[0]);
	return runs;
}

static void finish(void *part)
{
	unlink(((struct private_bus *)part)->path);
}

bool private_bus_start(struct server *server)
{
	const char *folder = getenv("XDG_RUNTIME_DIR");
	if (!server->options.harness || !folder || !is_on_login_bus(folder)) {
		return true;
	}
	struct private_bus *bus = SERVER_ADD_PART(server, struct private_bus, finish);
	if (!bus) {
		return false;
	}
	char address[sizeof("unix:path=") + 3 * sizeof(bus->path)];
	snprintf(bus->path, sizeof(bus->path), "%s/%s.bus", folder, server->socket);
	spell_address(address, bus->path);
	unsetenv("DBUS_STARTER_ADDRESS");
	unsetenv("AT_SPI_BUS_ADDRESS");
	if (setenv(VARIABLE, address, true) == 0 && run_daemon(server, address)) {
		return true;
	}
	wlr_log(WLR_INFO, "Programs get no session bus, since dbus-daemon does not start");
	return setenv(VARIABLE, "disabled:", true) == 0;
}
