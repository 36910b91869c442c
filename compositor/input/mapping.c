/* wlroots turns a device's coordinates with an output only if the device is mapped to it. */
#include "compositor/input/mapping.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/backend/libinput.h>
#include <wlr/types/wlr_pointer.h>
#include <wlr/types/wlr_tablet_tool.h>
#include <wlr/types/wlr_touch.h>

#include "compositor/outputs/output.h"
#include "compositor/seat/seat.h"

struct mappings {
	struct server *server;
	struct hook hooks[1];
};

/* Lives as long as its device. */
struct mapping {
	struct server *server;
	struct wlr_input_device *device;
	const char *output_name; /* the device's own, or NULL */
	struct hook hooks[2];
};

bool mapping_is_built_in(const struct wlr_output *output)
{
	const char *name = output->name;
	return strncmp(name, "eDP-", 4) == 0 || strncmp(name, "DSI-", 4) == 0 ||
	       strncmp(name, "DPI-", 4) == 0 || strncmp(name, "LVDS-", 5) == 0;
}

static struct output *choose_output(const struct mapping *mapping)
{
	const char *chosen = mapping->server->options.config->input.touch_output;
	bool touched = mapping->device->type != WLR_INPUT_DEVICE_POINTER &&
	               wlr_input_device_is_libinput(mapping->device);
	struct output *output = touched && *chosen ? output_find(mapping->server, chosen) : NULL;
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
	const struct output *output = choose_output(mapping);
	wlr_cursor_map_input_to_output(mapping->server->seat->cursor, mapping->device,
	                               output ? output->wlr : NULL);
}

static void handle_destroy(void *owner, void *data)
{
	struct mapping *mapping = owner;
	UNHOOK(mapping);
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

static void handle_new_input(void *owner, void *data)
{
	struct server *server = ((struct mappings *)owner)->server;
	struct wlr_input_device *device = data;
	bool touched =
		device->type == WLR_INPUT_DEVICE_TOUCH || device->type == WLR_INPUT_DEVICE_TABLET;
	const char *name = output_name_of(device);
	struct mapping *mapping = touched || name ? calloc(1, sizeof(*mapping)) : NULL;
	if (mapping) {
		*mapping = (struct mapping){server, device, .output_name = name};
		HOOK(mapping, &server->events.settled, remap);
		HOOK(mapping, &device->events.destroy, handle_destroy);
		remap(mapping, NULL);
	}
}

bool mapping_start(struct server *server)
{
	struct mappings *mappings = SERVER_ADD_PART(server, struct mappings, NULL);
	if (mappings) {
		mappings->server = server;
		HOOK(mappings, &server->events.new_input, handle_new_input);
	}
	return mappings;
}
