#include "compositor/program/backend_choice.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#define ADVICE "; use --backend headless to run without a display"

/* Drops an empty variable, which wlroots would take for a choice. */
static bool keep_if_set(const char *name)
{
	const char *value = getenv(name);
	if (value && *value) {
		return true;
	}
	unsetenv(name);
	return false;
}

static bool has_drm_device(void)
{
	glob_t cards = {0};
	bool found = glob("/dev/dri/card*", GLOB_NOSORT, NULL, &cards) == 0;
	globfree(&cards);
	return found;
}

const char *backend_choice_apply(const char *backends)
{
	bool wayland_display = keep_if_set("WAYLAND_DISPLAY");
	bool wayland = keep_if_set("WAYLAND_SOCKET") || wayland_display;
	bool x11 = keep_if_set("DISPLAY");

	if (!backends) {
		if (keep_if_set("WLR_BACKENDS") || wayland || x11 || has_drm_device()) {
			return NULL;
		}
		return "found no WAYLAND_DISPLAY, no DISPLAY and no DRM device" ADVICE;
	}
	if (strcmp(backends, "wayland") == 0 && !wayland) {
		return "the wayland back end needs WAYLAND_DISPLAY" ADVICE;
	}
	if (strcmp(backends, "x11") == 0 && !x11) {
		return "the x11 back end needs DISPLAY" ADVICE;
	}
	/* A missing DRM device is no error here: at boot it may be about to appear. */
	setenv("WLR_BACKENDS", backends, 1);
	return NULL;
}
