#include "shell/accessibility/a11y_status.h"

#include <glib.h>

#include "shell/parts/bus.h"

#define NAME "org.a11y.Bus"
#define PATH "/org/a11y/bus"
#define PROPERTIES "org.freedesktop.DBus.Properties"
#define OWNER_CHANGES \
	"type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" NAME "'"

struct a11y_status {
	struct bus bus;
	sd_bus_slot *question; /* the last one, which alone counts */
	a11y_status_func func;
	void *data;
};

static int handle_answer(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	const struct a11y_status *status = data;
	bool enabled = false;
	const char *name = NULL;
	int value = 0;
	if (sd_bus_message_enter_container(reply, 'a', "{sv}") > 0) {
		while (sd_bus_message_read(reply, "{sv}", &name, "b", &value) > 0) {
			enabled |= value &&
			           (g_str_equal(name, "IsEnabled") || g_str_equal(name, "ScreenReaderEnabled"));
		}
	}
	status->func(status->data, enabled);
	return 0;
}

/* Anyone can send a signal, so one is only a reason to ask. */
static int ask(sd_bus_message *signal, void *data, sd_bus_error *error)
{
	struct a11y_status *status = data;
	sd_bus *connection = status->bus.connection;
	sd_bus_message *call = NULL;
	status->question = sd_bus_slot_unref(status->question);
	if (sd_bus_message_new_method_call(connection, &call, NAME, PATH, PROPERTIES, "GetAll") >= 0 &&
	    sd_bus_message_append(call, "s", "org.a11y.Status") >= 0 &&
	    sd_bus_message_set_auto_start(call, false) >= 0) {
		sd_bus_call_async(connection, &status->question, call, handle_answer, status, 0);
	}
	sd_bus_message_unref(call);
	return 0;
}

/* The accessibility bus ends with the service, so a new owner means a new start. */
static int handle_owner(sd_bus_message *signal, void *data, sd_bus_error *error)
{
	const struct a11y_status *status = data;
	status->func(status->data, false);
	return ask(signal, data, error);
}

static void hang_up(void *data)
{
	struct a11y_status *status = data;
	status->question = sd_bus_slot_unref(status->question);
	bus_close(&status->bus);
}

struct a11y_status *a11y_status_create(struct fanlight_app *app, a11y_status_func func, void *data)
{
	struct a11y_status *status = g_new(struct a11y_status, 1);
	*status = (struct a11y_status){.func = func, .data = data};
	if (!bus_open(&status->bus, app, hang_up, status) ||
	    sd_bus_add_match_async(status->bus.connection, NULL, OWNER_CHANGES, handle_owner, NULL,
	                           status) < 0 ||
	    sd_bus_match_signal_async(status->bus.connection, NULL, NAME, PATH, PROPERTIES,
	                              "PropertiesChanged", ask, NULL, status) < 0) {
		a11y_status_destroy(status);
		return NULL;
	}
	ask(NULL, status, NULL);
	return status;
}

void a11y_status_destroy(struct a11y_status *status)
{
	hang_up(status);
	g_free(status);
}
