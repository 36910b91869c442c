#include "compositor/session/login.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>
#include <wlr/backend/drm.h>
#include <wlr/backend/multi.h>
#include <wlr/util/log.h>

#include "compositor/seat/idle.h"
#include "compositor/session/launcher.h"
#include "compositor/session/logind.h"
#include "compositor/session/services.h"

static void find_drm(struct wlr_backend *backend, void *found)
{
	*(bool *)found |= wlr_backend_is_drm(backend);
}

/* Where there is none, libdbus would start a bus that no other program finds. */
static bool has_session_bus(void)
{
	char path[PATH_MAX];
	snprintf(path, sizeof(path), "%s/bus", getenv("XDG_RUNTIME_DIR"));
	return getenv("DBUS_SESSION_BUS_ADDRESS") || access(path, F_OK) == 0;
}

static void handle_handed_over(void *server, int status)
{
	if (status == 0) {
		services_start(server);
	} else {
		wlr_log(WLR_ERROR,
		        "Services will not find the display: the session bus was not told of it");
	}
}

/* The tool takes the values from its own environment, and does without systemd if there is none. */
static void hand_over_environment(struct server *server)
{
	char *argv[] = {"dbus-update-activation-environment", "--systemd", SERVICES_VARIABLES, NULL};
	struct child_options options = {argv, .handler = handle_handed_over, .data = server};
	const struct child *child = launcher_spawn(server, &options);
	if (child) {
		/* The first program that we start may activate a service at once. */
		child_await(child);
	} else {
		wlr_log_errno(WLR_ERROR, "Services will not find the display: cannot run %s", argv[0]);
	}
}

/* For a service of Type=notify. The socket is ours alone, so no child may find it. */
static void signal_readiness(void)
{
	static const char ready[] = "READY=1";
	const char *path = getenv("NOTIFY_SOCKET");
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	size_t length = path ? strlen(path) : 0;
	if (length > 0 && length < sizeof(address.sun_path)) {
		memcpy(address.sun_path, path, length);
		if (*path == '@') {
			*address.sun_path = '\0';
		}
		int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
		if (fd < 0 || sendto(fd, ready, strlen(ready), 0, (struct sockaddr *)&address,
		                     offsetof(struct sockaddr_un, sun_path) + length) < 0) {
			wlr_log_errno(WLR_ERROR, "Cannot signal readiness to NOTIFY_SOCKET");
		}
		if (fd >= 0) {
			close(fd);
		}
	}
	unsetenv("NOTIFY_SOCKET");
}

bool login_start(struct server *server)
{
	bool drm = false;
	wlr_multi_for_each_backend(server->backend, find_drm, &drm);
	if (!drm || server->options.harness) {
		return true;
	}
	server->is_login = true;
	/* Before 1.18, xdg-desktop-portal finds its wlr back end only by the second name. */
	const char *desktops = getenv("XDG_CURRENT_DESKTOP");
	setenv("XDG_CURRENT_DESKTOP", "Fanlight:wlroots", !desktops || !*desktops);
	setenv("XDG_SESSION_TYPE", "wayland", true);
	if (has_session_bus()) {
		hand_over_environment(server);
	}
	signal_readiness();
	idle_count_sleep(server);
	return logind_start(server);
}
