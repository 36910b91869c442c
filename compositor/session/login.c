#include "compositor/session/login.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <wlr/backend/drm.h>
#include <wlr/backend/multi.h>
#include <wlr/util/log.h>

#include "compositor/session/launcher.h"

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

/* The tool takes the values from its own environment, and does without systemd if there is none. */
static void hand_over_environment(struct server *server)
{
	char *argv[] = {
		"dbus-update-activation-environment",
		"--systemd",
		"DISPLAY",
		"FANLIGHT_SOCKET",
		"WAYLAND_DISPLAY",
		"XDG_CURRENT_DESKTOP",
		"XDG_SESSION_TYPE",
		NULL,
	};
	const struct child *child = launcher_spawn(server, &(struct child_options){.argv = argv});
	if (child) {
		/* The first program that we start may activate a service at once. */
		child_await(child);
	} else {
		wlr_log_errno(WLR_ERROR, "Services will not find the display: cannot run %s", argv[0]);
	}
}

bool login_start(struct server *server)
{
	bool drm = false;
	wlr_multi_for_each_backend(server->backend, find_drm, &drm);
	if (!drm) {
		return true;
	}
	/* Before 1.18, xdg-desktop-portal finds its wlr back end only by the second name. */
	const char *desktops = getenv("XDG_CURRENT_DESKTOP");
	setenv("XDG_CURRENT_DESKTOP", "Fanlight:wlroots", !desktops || !*desktops);
	setenv("XDG_SESSION_TYPE", "wayland", true);
	if (has_session_bus()) {
		hand_over_environment(server);
	}
	return true;
}
