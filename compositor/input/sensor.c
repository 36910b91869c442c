#include "compositor/input/sensor.h"

#include <string.h>
#include <wlr/util/log.h>

#include "compositor/input/rotation.h"
#include "compositor/session/bus.h"
#include "util/count.h"

#define PROXY "net.hadess.SensorProxy"
#define PROXY_PATH "/net/hadess/SensorProxy"
#define PROPERTIES "org.freedesktop.DBus.Properties"

/* The proxy has about ten. The rest of a longer list is not read. */
#define MAX_PROPERTIES 64

/* One call is under way at a time. A signal only prompts the next, so none has to be trusted. */
struct sensor {
	struct server *server;
	struct bus bus;
	bool opened; /* or tried to */
	bool waiting; /* for an answer */
	bool claimed; /* or refused, which is not tried again until the need is new */
	bool stale; /* the properties have to be read */
	struct hook hooks[3];
};

static void advance(void *owner, void *data);

static int quarters_of(const char *orientation)
{
	static const char *const names[] = {"normal", "left-up", "bottom-up", "right-up"};
	for (size_t i = 0; i < COUNT(names); i++) {
		if (strcmp(orientation, names[i]) == 0) {
			return (int)i;
		}
	}
	return ROTATION_UNKNOWN;
}

static void read_properties(sd_bus_message *reply, int *present, const char **orientation)
{
	if (sd_bus_message_enter_container(reply, 'a', "{sv}") <= 0) {
		return;
	}
	for (int i = 0; i < MAX_PROPERTIES && sd_bus_message_enter_container(reply, 'e', "sv") > 0;
	     i++) {
		const char *name = "";
		sd_bus_message_read(reply, "s", &name);
		if (strcmp(name, "HasAccelerometer") == 0) {
			sd_bus_message_read(reply, "v", "b", present);
		} else if (strcmp(name, "AccelerometerOrientation") == 0) {
			sd_bus_message_read(reply, "v", "s", orientation);
		} else {
			sd_bus_message_skip(reply, "v");
		}
		if (sd_bus_message_exit_container(reply) < 0) {
			return;
		}
	}
}

static int handle_properties(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct sensor *sensor = data;
	int present = false;
	const char *orientation = "";
	sensor->waiting = false;
	if (!bus_failed(reply, "ask iio-sensor-proxy which way is up")) {
		read_properties(reply, &present, &orientation);
	}
	/* Unclaimed, the proxy repeats its last reading. */
	rotation_report(sensor->server->rotation, present,
	                sensor->claimed ? quarters_of(orientation) : ROTATION_UNKNOWN);
	advance(sensor, NULL);
	return 0;
}

static int handle_claim(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct sensor *sensor = data;
	sensor->waiting = false;
	bus_failed(reply, sensor->claimed ? "claim the accelerometer" : "release the accelerometer");
	sensor->stale = sensor->stale || sensor->claimed;
	advance(sensor, NULL);
	return 0;
}

static int handle_change(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct sensor *sensor = data;
	sensor->stale = true;
	advance(sensor, NULL);
	return 0;
}

/* A claim ends with the proxy that it was made to. */
static int handle_new_owner(sd_bus_message *message, void *data, sd_bus_error *error)
{
	struct sensor *sensor = data;
	const char *name = NULL, *before = NULL, *after = NULL;
	if (!bus_comes_from(message, BUS_DAEMON) ||
	    sd_bus_message_read(message, "sss", &name, &before, &after) <= 0) {
		return 0;
	}
	if (!*after) {
		rotation_report(sensor->server->rotation, false, ROTATION_UNKNOWN);
		return 0;
	}
	sensor->claimed = false;
	return handle_change(message, sensor, error);
}

static void open_bus(struct sensor *sensor)
{
	sensor->opened = true;
	sensor->stale = true;
	if (!bus_open(&sensor->bus, sensor->server->loop, "system", sd_bus_open_system)) {
		wlr_log(WLR_ERROR, "The display cannot follow the sensor: there is no system bus");
		return;
	}
	bus_subscribe(&sensor->bus, BUS_NEW_OWNER(PROXY), handle_new_owner, sensor);
	bus_subscribe(&sensor->bus,
	              BUS_SIGNAL(PROXY, PROPERTIES, "PropertiesChanged") ",path='" PROXY_PATH "'",
	              handle_change, sensor);
}

static void advance(void *owner, void *data)
{
	struct sensor *sensor = owner;
	struct bus *bus = &sensor->bus;
	if (!sensor->opened && sensor->server->options.config->rotation.sensor) {
		open_bus(sensor);
	}
	if (!bus->connection || sensor->waiting) {
		return;
	}
	if (sensor->claimed != rotation_needs_sensor(sensor->server->rotation)) {
		sensor->claimed = !sensor->claimed;
		const char *method = sensor->claimed ? "ClaimAccelerometer" : "ReleaseAccelerometer";
		sensor->waiting =
			bus_sent(bus, sd_bus_call_method_async(bus->connection, NULL, PROXY, PROXY_PATH, PROXY,
		                                           method, handle_claim, sensor, ""));
	} else if (sensor->stale) {
		sensor->stale = false;
		sensor->waiting = bus_sent(
			bus, sd_bus_call_method_async(bus->connection, NULL, PROXY, PROXY_PATH, PROPERTIES,
		                                  "GetAll", handle_properties, sensor, "s", PROXY));
	}
}

/* Another output may be the one to turn now. */
static void handle_config(void *owner, void *old)
{
	handle_change(NULL, owner, NULL);
}

/* The proxy drops the claim of a client that has gone. */
static void finish(void *part)
{
	bus_close(&((struct sensor *)part)->bus);
}

bool sensor_start(struct server *server)
{
	struct sensor *sensor = SERVER_ADD_PART(server, struct sensor, finish);
	if (sensor) {
		sensor->server = server;
		HOOK(sensor, &server->events.settled, advance);
		HOOK(sensor, &server->events.console, advance);
		HOOK(sensor, &server->events.config, handle_config);
		advance(sensor, NULL);
	}
	return sensor;
}
