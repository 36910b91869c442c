#include "shell/status/upower.h"

#include <glib.h>
#include <math.h>

#define DAEMON "org.freedesktop.DBus"
#define PROPERTIES DAEMON ".Properties"
#define UPOWER "org.freedesktop.UPower"
#define DEVICE UPOWER ".Device"
#define PATH "/org/freedesktop/UPower/devices/DisplayDevice"

/* Of one message. A device has about 30. */
#define MAX_PROPERTIES 256

/* UPower's numbers. */
enum {
	TYPE_BATTERY = 2,
	TYPE_UPS = 3
};
enum {
	STATE_CHARGING = 1,
	STATE_FULL = 4,
	STATE_PENDING_CHARGE = 5
};
enum {
	WARNING_LOW = 3,
	WARNING_CRITICAL = 4,
	WARNING_ACTION = 5
};

struct device {
	uint32_t type, state, warning;
	int present;
	double percentage;
};

struct upower {
	sd_bus *connection;
	sd_bus_slot *owner_match, *change_match, *call;
	char *owner; /* UPower's unique name; NULL while that is unknown */
	struct device device;
	struct charge told;
	upower_func changed;
	void *data;
};

static struct charge charge_of(const struct device *device)
{
	if (!device->present || (device->type != TYPE_BATTERY && device->type != TYPE_UPS) ||
	    !isfinite(device->percentage)) {
		return (struct charge){0};
	}
	bool plugged_in = device->state == STATE_CHARGING || device->state == STATE_FULL ||
	                  device->state == STATE_PENDING_CHARGE;
	bool warns = !plugged_in && device->warning >= WARNING_LOW && device->warning <= WARNING_ACTION;
	return (struct charge){
		.present = true,
		.plugged_in = plugged_in,
		.percent = (int)lround(CLAMP(device->percentage, 0, 100)),
		.level = warns ? CHARGE_LOW + (device->warning - WARNING_LOW) : CHARGE_ENOUGH,
	};
}

static void tell(struct upower *upower)
{
	struct charge now = charge_of(&upower->device), *told = &upower->told;
	if (now.present != told->present || now.plugged_in != told->plugged_in ||
	    now.percent != told->percent || now.level != told->level) {
		*told = now;
		upower->changed(upower->data, told);
	}
}

/* One that is of no interest, or has the wrong type, is passed over. */
static int read_property(sd_bus_message *message, struct device *device)
{
	const struct {
		const char *name, *type;
		void *value;
	} wanted[] = {
		{"Type", "u", &device->type},
		{"State", "u", &device->state},
		{"WarningLevel", "u", &device->warning},
		{"IsPresent", "b", &device->present},
		{"Percentage", "d", &device->percentage},
	};
	const char *name = "";
	sd_bus_message_read(message, "s", &name);
	for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++) {
		if (g_str_equal(name, wanted[i].name) &&
		    sd_bus_message_verify_type(message, 'v', wanted[i].type) > 0) {
			return sd_bus_message_read(message, "v", wanted[i].type, wanted[i].value);
		}
	}
	return sd_bus_message_skip(message, "v");
}

/* Returns whether it has read them all. */
static bool read_properties(sd_bus_message *message, struct device *device)
{
	if (sd_bus_message_enter_container(message, 'a', "{sv}") <= 0) {
		return false;
	}
	for (int i = 0; i < MAX_PROPERTIES && sd_bus_message_enter_container(message, 'e', "sv") > 0;
	     i++) {
		if (read_property(message, device) < 0 || sd_bus_message_exit_container(message) < 0) {
			return false;
		}
	}
	return sd_bus_message_exit_container(message) >= 0;
}

static int handle_all(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct upower *upower = data;
	upower->call = sd_bus_slot_unref(upower->call);
	upower->device = (struct device){.percentage = NAN};
	g_clear_pointer(&upower->owner, g_free);
	if (!sd_bus_message_get_error(reply)) {
		upower->owner = g_strdup(sd_bus_message_get_sender(reply));
		read_properties(reply, &upower->device);
	}
	tell(upower);
	return 0;
}

/* This also starts a UPower that is installed and not running. */
static void ask(struct upower *upower)
{
	if (!upower->call) {
		sd_bus_call_method_async(upower->connection, &upower->call, UPOWER, PATH, PROPERTIES,
		                         "GetAll", handle_all, upower, "s", DEVICE);
	}
}

/* Anyone may address a signal to us, and sd-bus does not match its sender against a known name. */
static int handle_change(sd_bus_message *signal, void *data, sd_bus_error *error)
{
	struct upower *upower = data;
	const char *invalidated = NULL;
	if (!upower->owner) {
		ask(upower);
	} else if (g_strcmp0(sd_bus_message_get_sender(signal), upower->owner) == 0) {
		if (sd_bus_message_skip(signal, "s") > 0 && read_properties(signal, &upower->device) &&
		    sd_bus_message_enter_container(signal, 'a', "s") > 0 &&
		    sd_bus_message_read(signal, "s", &invalidated) > 0) {
			ask(upower);
		}
		tell(upower);
	}
	return 0;
}

static int handle_new_owner(sd_bus_message *signal, void *data, sd_bus_error *error)
{
	struct upower *upower = data;
	const char *name = NULL, *before = NULL, *after = NULL;
	if (g_strcmp0(sd_bus_message_get_sender(signal), DAEMON) != 0 ||
	    sd_bus_message_read(signal, "sss", &name, &before, &after) <= 0) {
		return 0;
	}
	upower->call = sd_bus_slot_unref(upower->call);
	upower->device = (struct device){0};
	g_clear_pointer(&upower->owner, g_free);
	tell(upower);
	if (*after) {
		ask(upower);
	}
	return 0;
}

struct upower *upower_create(sd_bus *connection, upower_func changed, void *data)
{
	struct upower *upower = g_new(struct upower, 1);
	*upower = (struct upower){.connection = connection, .changed = changed, .data = data};
	sd_bus_add_match_async(connection, &upower->owner_match,
	                       "type='signal',sender='" DAEMON "',interface='" DAEMON "',"
	                       "member='NameOwnerChanged',arg0='" UPOWER "'",
	                       handle_new_owner, NULL, upower);
	sd_bus_add_match_async(connection, &upower->change_match,
	                       "type='signal',sender='" UPOWER "',path='" PATH "',"
	                       "interface='" PROPERTIES "',member='PropertiesChanged',"
	                       "arg0='" DEVICE "'",
	                       handle_change, NULL, upower);
	ask(upower);
	return upower;
}

void upower_destroy(struct upower *upower)
{
	sd_bus_slot_unref(upower->owner_match);
	sd_bus_slot_unref(upower->change_match);
	sd_bus_slot_unref(upower->call);
	g_free(upower->owner);
	g_free(upower);
}
