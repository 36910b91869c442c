/* wlroots turns a device's coordinates with an output only if the device is mapped to it. */
#include "compositor/input/mapping.h"

#include <libudev.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/backend/libinput.h>
#include <wlr/types/wlr_pointer.h>
#include <wlr/types/wlr_tablet_tool.h>
#include <wlr/types/wlr_touch.h>

#include "compositor/outputs/output.h"
#include "compositor/seat/seat.h"

#define FAR_EDGE 0.9999 /* of a panel; 1 is on the next display */

bool mapping_is_built_in(const struct wlr_output *output)
{
	const char *name = output->name;
	return strncmp(name, "eDP-", 4) == 0 || strncmp(name, "DSI-", 4) == 0 ||
	       strncmp(name, "DPI-", 4) == 0 || strncmp(name, "LVDS-", 5) == 0;
}

struct output *mapping_output(const struct mapping *mapping)
{
	const char *chosen = mapping->server->options.config->input.touch_output;
	bool touched = mapping->device->type != WLR_INPUT_DEVICE_POINTER &&
	               wlr_input_device_is_libinput(mapping->device);
	const char *own = mapping->config.output;
	struct output *output = *own ? output_find(mapping->server, own) : NULL;
	output = !output && touched && *chosen ? output_find(mapping->server, chosen) : output;
	if (output) {
		return output;
	}
	wl_list_for_each (output, &mapping->server->outputs, link) {
		if (!mapping->output_name && output->display && mapping_is_built_in(output->wlr)) {
			return output;
		}
	}
	return output_find(mapping->server, mapping->output_name);
}

/* Outputs come and go, and the cursor would keep one that has been freed. */
static void remap(void *owner, void *data)
{
	const struct mapping *mapping = owner;
	const struct output *output = mapping_output(mapping);
	wlr_cursor_map_input_to_output(mapping->server->seat->cursor, mapping->device,
	                               output ? output->wlr : NULL);
}

static void configure(void *owner, void *data)
{
	struct mapping *mapping = owner;
	mapping->config =
		config_touch_find(&mapping->server->options.config->touch, mapping->name, mapping->path);
	remap(mapping, NULL);
}

/* Here and not in libinput, which calibrates only those tablets that are part of a screen. */
static void calibrate(const struct mapping *mapping, double *x, double *y)
{
	if (mapping->config.calibration.given) {
		const double (*matrix)[3] = mapping->config.calibration.matrix;
		double new_x = matrix[0][0] * *x + matrix[0][1] * *y + matrix[0][2];
		double new_y = matrix[1][0] * *x + matrix[1][1] * *y + matrix[1][2];
		*x = fmax(0, fmin(new_x, FAR_EDGE));
		*y = fmax(0, fmin(new_y, FAR_EDGE));
	}
}

static void handle_touch_down(void *mapping, void *data)
{
	struct wlr_touch_down_event *event = data;
	calibrate(mapping, &event->x, &event->y);
}

static void handle_touch_motion(void *mapping, void *data)
{
	struct wlr_touch_motion_event *event = data;
	calibrate(mapping, &event->x, &event->y);
}

static void handle_proximity(void *owner, void *data)
{
	struct mapping *mapping = owner;
	struct wlr_tablet_tool_proximity_event *event = data;
	mapping->pen_x = event->x;
	mapping->pen_y = event->y;
	calibrate(mapping, &event->x, &event->y);
}

/* A tablet reports only the axis that has changed, but a matrix needs both and may change both. */
static void handle_axis(void *owner, void *data)
{
	const uint32_t both = WLR_TABLET_TOOL_AXIS_X | WLR_TABLET_TOOL_AXIS_Y;
	struct mapping *mapping = owner;
	struct wlr_tablet_tool_axis_event *event = data;
	mapping->pen_x = event->updated_axes & WLR_TABLET_TOOL_AXIS_X ? event->x : mapping->pen_x;
	mapping->pen_y = event->updated_axes & WLR_TABLET_TOOL_AXIS_Y ? event->y : mapping->pen_y;
	if (mapping->config.calibration.given && (event->updated_axes & both)) {
		event->updated_axes |= both;
		event->x = mapping->pen_x;
		event->y = mapping->pen_y;
		calibrate(mapping, &event->x, &event->y);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct mapping *mapping = owner;
	UNHOOK(mapping);
	wl_list_remove(&mapping->link);
	free(mapping);
}

static const char *output_name_of(struct wlr_input_device *device)
{
	switch (device->type) {
	case WLR_INPUT_DEVICE_POINTER:
		return wlr_pointer_from_input_device(device)->output_name;
	case WLR_INPUT_DEVICE_TOUCH:
		return wlr_touch_from_input_device(device)->output_name;
	case WLR_INPUT_DEVICE_TABLET:
		return wlr_tablet_from_input_device(device)->data;
	default:
		return NULL;
	}
}

static void read_path(struct mapping *mapping)
{
	struct udev_device *udev =
		wlr_input_device_is_libinput(mapping->device)
			? libinput_device_get_udev_device(wlr_libinput_get_device_handle(mapping->device))
			: NULL;
	const char *path = udev ? udev_device_get_property_value(udev, "ID_PATH") : NULL;
	snprintf(mapping->path, sizeof(mapping->path), "%s", path ? path : "");
	udev_device_unref(udev);
}

/* Before the cursor listens, so that it gets calibrated events. */
static void listen_to_device(struct mapping *mapping)
{
	struct wlr_input_device *device = mapping->device;
	if (device->type == WLR_INPUT_DEVICE_TOUCH) {
		struct wlr_touch *touch = wlr_touch_from_input_device(device);
		HOOK(mapping, &touch->events.down, handle_touch_down);
		HOOK(mapping, &touch->events.motion, handle_touch_motion);
	} else if (device->type == WLR_INPUT_DEVICE_TABLET) {
		struct wlr_tablet *tablet = wlr_tablet_from_input_device(device);
		HOOK(mapping, &tablet->events.proximity, handle_proximity);
		HOOK(mapping, &tablet->events.axis, handle_axis);
	}
	HOOK(mapping, &device->events.destroy, handle_destroy);
}

void mapping_attach(struct server *server, struct wlr_input_device *device)
{
	const char *output_name = output_name_of(device);
	bool lies_on_output = device->type != WLR_INPUT_DEVICE_POINTER || output_name;
	struct mapping *mapping = lies_on_output ? calloc(1, sizeof(*mapping)) : NULL;
	if (!mapping) {
		wlr_cursor_attach_input_device(server->seat->cursor, device);
		return;
	}
	*mapping = (struct mapping){.server = server,
	                            .device = device,
	                            .name = device->name ? device->name : "",
	                            .output_name = output_name};
	read_path(mapping);
	wl_list_insert(server->seat->mappings.prev, &mapping->link);
	listen_to_device(mapping);
	wlr_cursor_attach_input_device(server->seat->cursor, device);
	HOOK(mapping, &server->events.settled, remap);
	HOOK(mapping, &server->events.config, configure);
	configure(mapping, NULL);
}
