#include "shell/parts/bus.h"

#include <glib.h>
#include <poll.h>

/* So that a flood of calls leaves the shell time to draw. */
#define STEPS_PER_TURN 32

/* The loop watches for reading only, so a full socket is tried again this often. */
#define RETRY_MS 20

/* How long sd-bus can do without us if nothing comes, or -1 for ever. */
static int64_t patience_ms(sd_bus *connection)
{
	uint64_t deadline = UINT64_MAX;
	if (sd_bus_get_events(connection) & POLLOUT) {
		return RETRY_MS;
	}
	if (sd_bus_get_timeout(connection, &deadline) < 0 || deadline == UINT64_MAX) {
		return -1;
	}
	return MAX((int64_t)deadline - g_get_monotonic_time() + 999, 0) / 1000;
}

static void serve(void *data)
{
	struct bus *bus = data;
	int result = 1;
	for (int i = 0; i < STEPS_PER_TURN && result > 0; i++) {
		result = sd_bus_process(bus->connection, NULL);
	}
	if (result < 0 || sd_bus_is_open(bus->connection) <= 0) {
		bus->lost(bus->data);
	} else {
		fanlight_timer_start(bus->timer, result > 0 ? 0 : patience_ms(bus->connection));
	}
}

static bool start(struct bus *bus, int (*connect)(sd_bus **connection), struct fanlight_app *app,
                  fanlight_func lost, void *data)
{
	struct fanlight_context *context = fanlight_app_get_context(app);
	*bus = (struct bus){.lost = lost, .data = data};
	if (connect(&bus->connection) < 0) {
		return false;
	}
	bus->watch = fanlight_watch_create(context, sd_bus_get_fd(bus->connection), serve, bus);
	bus->timer = fanlight_timer_create(context, serve, bus);
	bus_wake(bus);
	return bus->watch && bus->timer;
}

bool bus_open(struct bus *bus, struct fanlight_app *app, fanlight_func lost, void *data)
{
	return start(bus, sd_bus_open_user, app, lost, data);
}

bool bus_open_system(struct bus *bus, struct fanlight_app *app, fanlight_func lost, void *data)
{
	return start(bus, sd_bus_open_system, app, lost, data);
}

void bus_wake(struct bus *bus)
{
	fanlight_timer_start(bus->timer, 0);
}

void bus_close(struct bus *bus)
{
	fanlight_source_destroy(bus->watch);
	fanlight_source_destroy(bus->timer);
	if (bus->connection) {
		sd_bus_close(bus->connection);
		sd_bus_unref(bus->connection);
	}
	*bus = (struct bus){0};
}
