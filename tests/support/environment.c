#include "tests/support/environment.h"

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "util/count.h"

/* make-machine fills this folder. */
#define MACHINE BUILD_ROOT "/tests/support/machine"
#define NOWHERE "/nonexistent"

static const char *const kept[] = {
	"PATH=*",          "LD_LIBRARY_PATH=*",      "PKG_CONFIG_PATH=*", "CK_*",
	"*SAN_OPTIONS=*",  "*SAN_SYMBOLIZER_PATH=*", "MALLOC_PERTURB_=*", "WAYLAND_DEBUG=*",
	"FANLIGHT_TEST_*",
};

static const char *const fixed[][2] = {
	{"HOME", NOWHERE},
	{"SHELL", "/bin/sh"},
	{"LC_ALL", "C.UTF-8"},
	{"TZ", "UTC"},
	{"XDG_CONFIG_DIRS", NOWHERE},
	{"XDG_DATA_DIRS", MACHINE "/share"},
	{"GLYCIN_DATA_DIR", "/usr/share"}, /* the decoders of a newer gdk-pixbuf */
	{"XKB_CONFIG_EXTRA_PATH", NOWHERE},
	{"FONTCONFIG_FILE", MACHINE "/fonts.conf"},
	{"XCURSOR_THEME", "DMZ-White"},
	{"WLR_RENDERER", "pixman"},
	{"WLR_XWAYLAND", MACHINE "/Xwayland"},
	{"XFILESEARCHPATH", NOWHERE}, /* X11 programs' resources */
	{"DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" NOWHERE},
	/* GTK would load whichever modules are installed for these. */
	{"GIO_USE_VFS", "local"},
	{"GSETTINGS_BACKEND", "memory"},
	{"GTK_A11Y", "none"},
	{"NO_AT_BRIDGE", "1"},
	{"GSK_RENDERER", "cairo"}, /* GTK 4 takes seconds to compile its shaders without a GPU */
	/* After its usual 100 ms with no frame callback, Qt 6.4 may take a size and never draw it. */
	{"QT_WAYLAND_FRAME_CALLBACK_TIMEOUT", "60000"},
};

static bool is_kept(const char *variable)
{
	for (size_t i = 0; i < COUNT(kept); i++) {
		if (fnmatch(kept[i], variable, 0) == 0) {
			return true;
		}
	}
	return false;
}

static void drop_inherited(void)
{
	char **end = environ;
	for (char **variable = environ; *variable; variable++) {
		if (is_kept(*variable)) {
			*end++ = *variable;
		}
	}
	*end = NULL;
}

bool environment_isolate(void)
{
	drop_inherited();
	for (size_t i = 0; i < COUNT(fixed); i++) {
		if (setenv(fixed[i][0], fixed[i][1], 1) != 0) {
			return false;
		}
	}
	const char *inherited = getenv("PATH");
	char *path;
	if (asprintf(&path, "%s:%s", BUILD_ROOT, inherited ? inherited : "/usr/bin:/bin") < 0) {
		return false;
	}
	bool done = setenv("PATH", path, 1) == 0;
	free(path);
	return done;
}
