#include "shell/accessibility/reading.h"

#include <dlfcn.h>

#include "client/atspi/atspi.h"
#include "shell/accessibility/a11y_status.h"
#include "shell/parts/home.h"
#include "shell/parts/shell.h"

struct reading {
	struct fanlight_app *app;
	uint32_t mode;
	struct a11y_status *status; /* NULL unless it is followed */
	const struct atspi_module *module; /* NULL until it is first wanted */
	bool wanted, running, locked;
};

static const struct atspi_module *load(void)
{
	g_autofree char *path =
		home_find("client/atspi/atspi.so", LIBDIR_FROM_BINDIR "/fanlight/atspi.so");
	void *library = dlopen(path, RTLD_NOW);
	const struct atspi_module *module = library ? dlsym(library, ATSPI_MODULE_SYMBOL) : NULL;
	if (!module) {
		shell_log("screen readers cannot read the shell: %s", dlerror());
	}
	return module;
}

static void start(struct reading *reading)
{
	reading->module = reading->module ? reading->module : load();
	if (!reading->module) {
		return;
	}
	reading->module->set_locked(reading->locked);
	reading->running = reading->module->start(reading->app);
	if (!reading->running) {
		shell_log("screen readers cannot read the shell: %s",
		          "there is no accessibility bus, or NO_AT_BRIDGE is set");
	}
}

static void want(void *data, bool wanted)
{
	struct reading *reading = data;
	if (wanted && !reading->wanted) {
		start(reading);
	} else if (!wanted && reading->running) {
		reading->module->stop();
		reading->running = false;
	}
	reading->wanted = wanted;
}

void reading_configure(struct reading *reading, uint32_t mode)
{
	if (mode == reading->mode) {
		return;
	}
	reading->mode = mode;
	want(reading, mode == FANLIGHT_SHELL_V1_SCREEN_READING_ON);
#if HAVE_A11Y_STATUS
	g_clear_pointer(&reading->status, a11y_status_destroy);
	if (mode == FANLIGHT_SHELL_V1_SCREEN_READING_AUTO) {
		reading->status = a11y_status_create(reading->app, want, reading);
	}
#endif
}

void reading_set_locked(struct reading *reading, bool locked)
{
	reading->locked = locked;
	if (reading->module) {
		reading->module->set_locked(locked);
	}
}

struct reading *reading_create(struct fanlight_app *app)
{
	struct reading *reading = g_new(struct reading, 1);
	*reading = (struct reading){app, .mode = FANLIGHT_SHELL_V1_SCREEN_READING_OFF};
	return reading;
}

void reading_destroy(struct reading *reading)
{
	reading_configure(reading, FANLIGHT_SHELL_V1_SCREEN_READING_OFF);
	g_free(reading);
}
