/* A D-Bus connection that is served from the event loop. Only bus_await() ever waits for it. */
#pragma once

#include <wayland-server-core.h>

#include SD_BUS_HEADER

#define BUS_DAEMON "org.freedesktop.DBus"

/* Rules for bus_subscribe(). */
#define BUS_SIGNAL(sender, interface, member) \
	"type='signal',sender='" sender "',interface='" interface "',member='" member "'"
#define BUS_NEW_OWNER(name) \
	BUS_SIGNAL(BUS_DAEMON, BUS_DAEMON, "NameOwnerChanged") ",arg0='" name "'"

/* Its owner zeroes it and keeps it in place. */
struct bus {
	sd_bus *connection; /* once the bus has gone, calls on it fail */
	const char *name;
	struct wl_event_source *watch, *timer; /* NULL once the bus has gone */
};

/*
 * `connect` is sd_bus_open_system or sd_bus_open_user. False if there is no such bus. Calls never
 * time out, so an owner that waits for one answer before it asks again queues nothing up.
 */
bool bus_open(struct bus *bus, struct wl_event_loop *loop, const char *name,
              int (*connect)(sd_bus **connection));

/* Takes what sd-bus returned for a message, and sees it on its way. False if it was an error. */
bool bus_sent(struct bus *bus, int result);

void bus_subscribe(struct bus *bus, const char *rule, sd_bus_message_handler_t handler, void *data);

/* Anyone may address a signal to us, and sd-bus does not match its sender against a known name. */
bool bus_comes_from(sd_bus_message *message, const char *name);

/* Whether the reply is an error, which is then logged as "Cannot `action`". */
bool bus_failed(sd_bus_message *reply, const char *action);

/* Serves the bus while `*waiting`, and after a moment gives it up. Only once the loop has ended. */
void bus_await(struct bus *bus, const bool *waiting);

/* Drops what has not been sent, and calls no handler. Not for a handler of sd-bus. */
void bus_close(struct bus *bus);
