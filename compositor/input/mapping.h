/* Ties each touchscreen, tablet and nested window's pointer to the output that it lies on. */
#pragma once

#include <wlr/types/wlr_input_device.h>
#include <wlr/types/wlr_output.h>

#include "compositor/server/server.h"

/* As a device's `output_name`, or the `data` of a tablet, which has none: it spans all outputs. */
#define MAPPING_EVERYWHERE "*"

/* Lives as long as its device. */
struct mapping {
	struct server *server;
	struct wl_list link; /* seat.mappings */
	struct wlr_input_device *device;
	const char *name;
	char path[CONFIG_NAME_SIZE]; /* udev's ID_PATH, which says where it is plugged in; or empty */
	const char *output_name; /* the device's own, or NULL */
	struct touch_config config;
	double pen_x, pen_y; /* as a tablet last reported them */
	struct hook hooks[5];
};

/* Attaches a device that points to the seat's cursor, and keeps it mapped and calibrated. */
void mapping_attach(struct server *server, struct wlr_input_device *device);

/* The output that it lies on now. NULL if it spans them all. */
struct output *mapping_output(const struct mapping *mapping);

/* Whether it is the panel of a laptop or a handheld. */
bool mapping_is_built_in(const struct wlr_output *output);
