#include "compositor/session/bus.h"

#include <poll.h>
#include <string.h>
#include <wlr/util/log.h>

#include "compositor/base/clock.h"

/* So that a flood of messages leaves time for everything else. */
#define STEPS_PER_TURN 32

#define AWAIT_MS 2000

static void stop_watching(struct bus *bus)
{
	if (bus->watch) {
		wl_event_source_remove(bus->watch);
	}
	if (bus->timer) {
		wl_event_source_remove(bus->timer);
	}
	bus->watch = bus->timer = NULL;
}

/* As a timer takes it: 0 is never. */
static int patience_ms(sd_bus *connection)
{
	uint64_t deadline_us = UINT64_MAX;
	if (sd_bus_get_timeout(connection, &deadline_us) < 0 || deadline_us == UINT64_MAX) {
		return 0;
	}
	return clamp((int64_t)(deadline_us / 1000) + 1 - clock_read(CLOCK_MONOTONIC), 1, INT32_MAX);
}

static int serve(void *data)
{
	struct bus *bus = data;
	int result = 1;
	for (int i = 0; i < STEPS_PER_TURN && result > 0; i++) {
		result = sd_bus_process(bus->connection, NULL);
	}
	if (result < 0) {
		wlr_log(WLR_ERROR, "The connection to the %s bus has ended", bus->name);
		stop_watching(bus);
		sd_bus_close(bus->connection);
		return 0;
	}
	int events = sd_bus_get_events(bus->connection);
	bool writing = events > 0 && (events & POLLOUT);
	wl_event_source_fd_update(bus->watch, WL_EVENT_READABLE | (writing ? WL_EVENT_WRITABLE : 0));
	wl_event_source_timer_update(bus->timer, result > 0 ? 1 : patience_ms(bus->connection));
	return 0;
}

static int handle_ready(int fd, uint32_t mask, void *bus)
{
	return serve(bus);
}

bool bus_open(struct bus *bus, struct wl_event_loop *loop, const char *name,
              int (*connect)(sd_bus **connection))
{
	bus->name = name;
	if (connect(&bus->connection) < 0) {
		wlr_log(WLR_INFO, "There is no %s bus", name);
		return false;
	}
	sd_bus_set_method_call_timeout(bus->connection, UINT64_MAX);
	bus->watch = wl_event_loop_add_fd(loop, sd_bus_get_fd(bus->connection), WL_EVENT_READABLE,
	                                  handle_ready, bus);
	bus->timer = wl_event_loop_add_timer(loop, serve, bus);
	if (!bus->watch || !bus->timer) {
		wlr_log_errno(WLR_ERROR, "Cannot watch the %s bus", name);
		bus_close(bus);
	}
	return bus_sent(bus, 0);
}

bool bus_sent(struct bus *bus, int result)
{
	if (bus->timer) {
		wl_event_source_timer_update(bus->timer, 1);
	}
	return bus->timer && result >= 0;
}

void bus_subscribe(struct bus *bus, const char *rule, sd_bus_message_handler_t handler, void *data)
{
	bus_sent(bus, sd_bus_add_match_async(bus->connection, NULL, rule, handler, NULL, data));
}

bool bus_comes_from(sd_bus_message *message, const char *name)
{
	const char *sender = sd_bus_message_get_sender(message);
	return sender && strcmp(sender, name) == 0;
}

bool bus_failed(sd_bus_message *reply, const char *action)
{
	const sd_bus_error *error = sd_bus_message_get_error(reply);
	if (error) {
		wlr_log(WLR_ERROR, "Cannot %s: %.300s", action,
		        error->message ? error->message : error->name);
	}
	return error;
}

void bus_await(struct bus *bus, const bool *waiting)
{
	int64_t end = clock_read(CLOCK_MONOTONIC) + AWAIT_MS;
	for (int64_t left = AWAIT_MS; bus->timer && *waiting && left > 0;
	     left = end - clock_read(CLOCK_MONOTONIC)) {
		sd_bus_wait(bus->connection, (uint64_t)left * 1000);
		serve(bus);
	}
	if (*waiting) {
		stop_watching(bus);
	}
}

void bus_close(struct bus *bus)
{
	stop_watching(bus);
	if (bus->connection) {
		sd_bus_close(bus->connection);
		bus->connection = sd_bus_unref(bus->connection);
	}
}
