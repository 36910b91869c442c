#include "compositor/privileged/data_control.h"

#include <stdlib.h>
#include <unistd.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_primary_selection.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/privileged/data_source.h"
#include "compositor/seat/seat.h"
#include "policy/showing/keyguard.h"
#include "wlr-data-control-unstable-v1-protocol.h"

#define DATA_CONTROL_VERSION 2

/* A device's side of one selection. */
struct channel {
	struct device *device;
	enum selection selection;
	struct wl_resource *offer; /* the one that is alive, whose data this is */
	/* What the client last asked for while the gate was waiting, or the keyguard was up: */
	struct wl_list held; /* one source's resource, or none */
	bool clear;
};

struct device {
	struct wl_resource *resource;
	struct wlr_seat *seat;
	struct gate gate;
	enum gate_state state; /* follows the gate's, but stays shut */
	struct channel channels[SELECTION_COUNT];
	struct hook hooks[SELECTION_COUNT + 1];
};

static bool is_guarded(const struct device *device)
{
	return keyguard_is_up(device->gate.server->policy);
}

static void receive(struct wl_client *client, struct wl_resource *offer, const char *type, int fd)
{
	const struct channel *channel = wl_resource_get_user_data(offer);
	if (!channel || is_guarded(channel->device)) {
		close(fd);
	} else if (channel->selection == SELECTION_CLIPBOARD) {
		wlr_data_source_send(channel->device->seat->selection_source, type, fd);
	} else {
		wlr_primary_selection_source_send(channel->device->seat->primary_selection_source, type,
		                                  fd);
	}
}

static void withdraw_offer(struct channel *channel)
{
	if (channel->offer) {
		wl_resource_set_user_data(channel->offer, NULL);
		channel->offer = NULL;
	}
}

static void destroy_offer(struct wl_resource *offer)
{
	struct channel *channel = wl_resource_get_user_data(offer);
	if (channel) {
		withdraw_offer(channel);
	}
}

static const struct zwlr_data_control_offer_v1_interface offer_requests = {
	.receive = receive,
	.destroy = resource_handle_destroy,
};

static const struct resource_class offer_class = {
	.interface = &zwlr_data_control_offer_v1_interface,
	.implementation = &offer_requests,
	.destroy = destroy_offer,
};

/* Replaces the channel's offer with one of these types, or with none. */
static struct wl_resource *renew_offer(struct channel *channel, const struct wl_array *types)
{
	struct wl_resource *device = channel->device->resource;
	withdraw_offer(channel);
	if (types) {
		channel->offer = resource_create(&offer_class, wl_resource_get_client(device), 1, 0);
	}
	if (types && channel->offer) {
		wl_resource_set_user_data(channel->offer, channel);
		zwlr_data_control_device_v1_send_data_offer(device, channel->offer);
		char **type;
		wl_array_for_each (type, types) {
			zwlr_data_control_offer_v1_send_offer(channel->offer, *type);
		}
	}
	return channel->offer;
}

static void tell_clipboard(void *owner, void *data)
{
	struct device *device = owner;
	const struct wlr_data_source *source = device->seat->selection_source;
	struct wl_resource *offer =
		renew_offer(&device->channels[SELECTION_CLIPBOARD], source ? &source->mime_types : NULL);
	zwlr_data_control_device_v1_send_selection(device->resource, offer);
}

static void tell_primary(void *owner, void *data)
{
	struct device *device = owner;
	const struct wlr_primary_selection_source *source = device->seat->primary_selection_source;
	struct wl_resource *offer =
		renew_offer(&device->channels[SELECTION_PRIMARY], source ? &source->mime_types : NULL);
	zwlr_data_control_device_v1_send_primary_selection(device->resource, offer);
}

static struct wl_resource *take_held(struct channel *channel)
{
	if (wl_list_empty(&channel->held)) {
		return NULL;
	}
	struct wl_resource *source = wl_resource_from_link(channel->held.next);
	resource_unlink(source);
	return source;
}

static void cancel_source(struct wl_resource *source)
{
	if (source) {
		zwlr_data_control_source_v1_send_cancelled(source);
	}
}

/* Under the keyguard a selection may be cleared, as a password manager does, but a copy waits. */
static void apply_held(void *owner, void *data)
{
	struct device *device = owner;
	for (enum selection selection = 0; selection < SELECTION_COUNT; selection++) {
		struct channel *channel = &device->channels[selection];
		struct wl_resource *source = is_guarded(device) ? NULL : take_held(channel);
		if (source || channel->clear) {
			data_source_select(source, device->seat, selection);
		}
		channel->clear = false;
	}
}

static void open_device(struct device *device)
{
	apply_held(device, NULL);
	HOOK(device, &device->gate.server->events.keyguard, apply_held);
	HOOK(device, &device->seat->events.set_selection, tell_clipboard);
	tell_clipboard(device, NULL);
	if (wl_resource_get_version(device->resource) >=
	    ZWLR_DATA_CONTROL_DEVICE_V1_PRIMARY_SELECTION_SINCE_VERSION) {
		HOOK(device, &device->seat->events.set_primary_selection, tell_primary);
		tell_primary(device, NULL);
	}
}

static void pause_device(struct device *device)
{
	UNHOOK(device);
	for (enum selection selection = 0; selection < SELECTION_COUNT; selection++) {
		withdraw_offer(&device->channels[selection]);
		device->channels[selection].clear = false;
	}
}

/* What it has copied already stays, since that is the user's by now. */
static void shut_device(struct device *device)
{
	pause_device(device);
	gate_finish(&device->gate);
	for (enum selection selection = 0; selection < SELECTION_COUNT; selection++) {
		cancel_source(take_held(&device->channels[selection]));
	}
}

static void follow_gate(struct gate *gate)
{
	struct device *device = wl_container_of(gate, device, gate);
	if (gate->state == device->state) {
		return;
	}
	device->state = gate->state;
	if (device->state == GATE_OPEN) {
		open_device(device);
	} else if (device->state == GATE_WAITING) {
		pause_device(device);
	} else {
		shut_device(device);
		zwlr_data_control_device_v1_send_finished(device->resource);
	}
}

static void request_selection(struct device *device, enum selection selection,
                              struct wl_resource *source)
{
	struct channel *channel = &device->channels[selection];
	if (source && !data_source_claim(source)) {
		wl_resource_post_error(device->resource, ZWLR_DATA_CONTROL_DEVICE_V1_ERROR_USED_SOURCE,
		                       "a source can be made a selection only once");
	} else if (device->state == GATE_SHUT) {
		cancel_source(source);
	} else {
		cancel_source(take_held(channel));
		channel->clear = !source;
		if (source) {
			wl_list_insert(&channel->held, wl_resource_get_link(source));
		}
		if (device->state == GATE_OPEN) {
			apply_held(device, NULL);
		}
	}
}

static void set_selection(struct wl_client *client, struct wl_resource *device,
                          struct wl_resource *source)
{
	request_selection(wl_resource_get_user_data(device), SELECTION_CLIPBOARD, source);
}

static void set_primary_selection(struct wl_client *client, struct wl_resource *device,
                                  struct wl_resource *source)
{
	request_selection(wl_resource_get_user_data(device), SELECTION_PRIMARY, source);
}

static void destroy_device(struct wl_resource *resource)
{
	struct device *device = wl_resource_get_user_data(resource);
	shut_device(device);
	free(device);
}

static const struct zwlr_data_control_device_v1_interface device_requests = {
	.set_selection = set_selection,
	.destroy = resource_handle_destroy,
	.set_primary_selection = set_primary_selection,
};

static const struct resource_class device_class = {
	.interface = &zwlr_data_control_device_v1_interface,
	.implementation = &device_requests,
	.data_size = sizeof(struct device),
	.destroy = destroy_device,
};

static void get_data_device(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                            struct wl_resource *seat)
{
	struct server *server = wl_resource_get_user_data(manager);
	struct wl_resource *resource =
		resource_create(&device_class, client, wl_resource_get_version(manager), id);
	if (!resource) {
		return;
	}
	struct device *device = wl_resource_get_user_data(resource);
	device->resource = resource;
	device->seat = server->seat->wlr;
	device->state = GATE_WAITING;
	for (enum selection selection = 0; selection < SELECTION_COUNT; selection++) {
		device->channels[selection] = (struct channel){.device = device, .selection = selection};
		wl_list_init(&device->channels[selection].held);
	}
	gate_init(&device->gate, server, client, PERMISSION_CLIPBOARD, follow_gate);
	gate_knock(&device->gate, "using the clipboard without the focus");
	follow_gate(&device->gate);
}

static void create_data_source(struct wl_client *client, struct wl_resource *manager, uint32_t id)
{
	data_source_create(client, id);
}

static const struct zwlr_data_control_manager_v1_interface manager_requests = {
	.create_data_source = create_data_source,
	.get_data_device = get_data_device,
	.destroy = resource_handle_destroy,
};

static const struct resource_class manager_class = {
	.interface = &zwlr_data_control_manager_v1_interface,
	.implementation = &manager_requests,
};

bool data_control_start(struct server *server)
{
	return resource_offer(server->display, &manager_class, DATA_CONTROL_VERSION, server);
}
