/* A connection to a message bus, served from the app's loop. Nothing here waits for the bus. */
#pragma once

#include <fanlight/views.h>

#include SD_BUS_HEADER

/* Its owner keeps it in place. */
struct bus {
	sd_bus *connection;
	struct fanlight_source *watch, *timer;
	fanlight_func lost;
	void *data;
};

/*
 * The session bus, or the system's. False if there is none. `lost` runs when the connection ends,
 * and must call bus_close().
 */
bool bus_open(struct bus *bus, struct fanlight_app *app, fanlight_func lost, void *data);
bool bus_open_system(struct bus *bus, struct fanlight_app *app, fanlight_func lost, void *data);

/* Call it after sending from outside a callback of sd-bus, which may have had to queue. */
void bus_wake(struct bus *bus);

/* Drops what has not been sent. Not for a callback of sd-bus. */
void bus_close(struct bus *bus);
