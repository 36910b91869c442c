#include "compositor/session/services.h"

#include <string.h>
#include <wlr/util/log.h>

#include "compositor/session/bus.h"

#define SYSTEMD "org.freedesktop.systemd1"
#define SYSTEMD_PATH "/org/freedesktop/systemd1"
#define MANAGER SYSTEMD ".Manager"

#define OWN_TARGET "fanlight-session.target"
#define SHARED_TARGET "graphical-session.target"

static char *const variables[] = {SERVICES_VARIABLES, NULL};

struct services {
	struct bus bus;
	bool managed; /* by a systemd that has answered */
	bool foreign; /* another desktop or a session manager runs them, and will end them */
	bool leaving;
	bool waiting; /* for an answer, as we leave */
	struct hook hooks[1];
};

static int handle_started(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	bus_failed(reply, "start " OWN_TARGET);
	return 0;
}

static bool order(struct services *services, const char *method, sd_bus_message_handler_t handler)
{
	return bus_sent(&services->bus,
	                sd_bus_call_method_async(services->bus.connection, NULL, SYSTEMD, SYSTEMD_PATH,
	                                         MANAGER, method, handler, services, "ss", OWN_TARGET,
	                                         "replace"));
}

/* Whether the list of units has this one as active, or about to be. */
static bool is_up(sd_bus_message *units, const char *wanted)
{
	const char *name = NULL, *state = NULL, *job = NULL;
	sd_bus_message_rewind(units, true);
	if (sd_bus_message_enter_container(units, 'a', "(ssssssouso)") <= 0) {
		return false;
	}
	for (int i = 0; i < 2 && sd_bus_message_read(units, "(ssssssouso)", &name, NULL, NULL, &state,
	                                             NULL, NULL, NULL, NULL, &job, NULL) > 0;
	     i++) {
		if (strcmp(name, wanted) == 0) {
			return *job ? strcmp(job, "stop") != 0 : strcmp(state, "active") == 0;
		}
	}
	return false;
}

static int handle_units(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	struct services *services = data;
	if (sd_bus_message_get_error(reply)) {
		wlr_log(WLR_INFO, "There is no systemd on the session bus");
		return 0;
	}
	/* If ours is up, a Fanlight that crashed has left it so, and its services without a display. */
	bool stale = is_up(reply, OWN_TARGET);
	services->managed = true;
	services->foreign = !stale && is_up(reply, SHARED_TARGET);
	if (services->foreign) {
		wlr_log(WLR_INFO, "Something else runs " SHARED_TARGET ", so " OWN_TARGET " stays off");
	} else if (!services->leaving) {
		order(services, stale ? "RestartUnit" : "StartUnit", handle_started);
	}
	return 0;
}

static int handle_farewell(sd_bus_message *reply, void *data, sd_bus_error *error)
{
	((struct services *)data)->waiting = false;
	bus_failed(reply, "withdraw the services' environment");
	return 0;
}

/* Sends the call if building it has had this good a `result`, waits for the answer, and frees it.
 */
static void say_farewell(struct services *services, sd_bus_message *call, int result)
{
	if (result >= 0) {
		result =
			sd_bus_call_async(services->bus.connection, NULL, call, handle_farewell, services, 0);
	}
	sd_bus_message_unref(call);
	services->waiting = bus_sent(&services->bus, result);
	bus_await(&services->bus, &services->waiting);
}

/* D-Bus cannot unset a variable. */
static void empty_for_dbus(struct services *services)
{
	sd_bus_message *call = NULL;
	int result = sd_bus_message_new_method_call(services->bus.connection, &call, BUS_DAEMON,
	                                            "/org/freedesktop/DBus", BUS_DAEMON,
	                                            "UpdateActivationEnvironment");
	result = result < 0 ? result : sd_bus_message_open_container(call, 'a', "{ss}");
	for (char *const *name = variables; *name && result >= 0; name++) {
		result = sd_bus_message_append(call, "{ss}", *name, "");
	}
	say_farewell(services, call, result < 0 ? result : sd_bus_message_close_container(call));
}

static void unset_for_systemd(struct services *services)
{
	sd_bus_message *call = NULL;
	int result = sd_bus_message_new_method_call(services->bus.connection, &call, SYSTEMD,
	                                            SYSTEMD_PATH, MANAGER, "UnsetEnvironment");
	say_farewell(services, call,
	             result < 0 ? result : sd_bus_message_append_strv(call, (char **)variables));
}

static void finish(void *part)
{
	struct services *services = part;
	services->leaving = true;
	if (services->bus.connection && !services->foreign) {
		if (services->managed) {
			order(services, "StopUnit", NULL);
		}
		/* In this order, since the bus passes the empty values on to systemd. */
		empty_for_dbus(services);
		if (services->managed) {
			unset_for_systemd(services);
		}
	}
	bus_close(&services->bus);
}

void services_start(struct server *server)
{
	struct services *services = SERVER_ADD_PART(server, struct services, finish);
	if (services && bus_open(&services->bus, server->loop, "session", sd_bus_open_user)) {
		bus_sent(&services->bus,
		         sd_bus_call_method_async(services->bus.connection, NULL, SYSTEMD, SYSTEMD_PATH,
		                                  MANAGER, "ListUnitsByNames", handle_units, services, "as",
		                                  2, OWN_TARGET, SHARED_TARGET));
	}
}
