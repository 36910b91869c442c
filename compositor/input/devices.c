#include "compositor/input/devices.h"

#include <stdlib.h>
#include <wlr/backend/libinput.h>

#include "compositor/input/mapping.h"
#include "compositor/seat/seat.h"

struct devices {
	struct server *server;
	struct hook hooks[1];
};

/* Lives as long as its wlr_input_device. */
struct device {
	struct server *server;
	struct wlr_input_device *wlr;
	struct hook hooks[2];
};

/* libinput ignores a setting that a device does not have. */
static void configure(struct libinput_device *device, const struct input_config *config)
{
	libinput_device_config_tap_set_enabled(device, config->tap ? LIBINPUT_CONFIG_TAP_ENABLED
	                                                           : LIBINPUT_CONFIG_TAP_DISABLED);
	libinput_device_config_scroll_set_natural_scroll_enabled(device, config->natural_scroll);
	libinput_device_config_left_handed_set(device, config->left_handed);
	libinput_device_config_accel_set_speed(device, config->acceleration);
	libinput_device_config_accel_set_profile(device, config->flat
	                                                     ? LIBINPUT_CONFIG_ACCEL_PROFILE_FLAT
	                                                     : LIBINPUT_CONFIG_ACCEL_PROFILE_ADAPTIVE);
}

static void set_up(void *owner, void *data)
{
	struct device *device = owner;
	if (wlr_input_device_is_libinput(device->wlr)) {
		configure(wlr_libinput_get_device_handle(device->wlr),
		          &device->server->options.config->input);
	}
}

static void handle_destroy(void *owner, void *data)
{
	struct device *device = owner;
	UNHOOK(device);
	free(device);
}

static void handle_new_input(void *owner, void *data)
{
	struct server *server = ((struct devices *)owner)->server;
	struct wlr_input_device *wlr = data;
	bool points = wlr->type == WLR_INPUT_DEVICE_POINTER || wlr->type == WLR_INPUT_DEVICE_TOUCH ||
	              wlr->type == WLR_INPUT_DEVICE_TABLET;
	struct device *device = points ? calloc(1, sizeof(*device)) : NULL;
	if (!device) {
		return;
	}
	device->server = server;
	device->wlr = wlr;
	HOOK(device, &wlr->events.destroy, handle_destroy);
	HOOK(device, &server->events.config, set_up);
	mapping_attach(server, wlr);
	set_up(device, NULL);
	if (wlr->type == WLR_INPUT_DEVICE_TOUCH) {
		struct wlr_seat *seat = server->seat->wlr;
		wlr_seat_set_capabilities(seat, seat->capabilities | WL_SEAT_CAPABILITY_TOUCH);
	}
}

bool devices_start(struct server *server)
{
	struct devices *devices = SERVER_ADD_PART(server, struct devices, NULL);
	if (devices) {
		devices->server = server;
		HOOK(devices, &server->events.new_input, handle_new_input);
	}
	return devices;
}
