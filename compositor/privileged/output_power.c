#include "compositor/privileged/output_power.h"

#include <stdlib.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"
#include "policy/showing/power.h"
#include "wlr-output-power-management-unstable-v1-protocol.h"

/* Owned by its resource. Unlike in wlroots, a display can have many, so none shuts others out. */
struct power_switch {
	struct wl_resource *resource;
	struct gate gate;
	struct display *display; /* NULL once it has failed */
	bool asking, wants_on;
	struct hook hooks[2];
};

static void fail(struct power_switch *power)
{
	UNHOOK(power);
	gate_finish(&power->gate);
	power->display = NULL;
	zwlr_output_power_v1_send_failed(power->resource);
}

static void send_mode(void *owner, void *display)
{
	const struct power_switch *power = owner;
	if (power->display == display) {
		zwlr_output_power_v1_send_mode(power->resource, power->display->off
		                                                    ? ZWLR_OUTPUT_POWER_V1_MODE_OFF
		                                                    : ZWLR_OUTPUT_POWER_V1_MODE_ON);
	}
}

static void handle_display_removed(void *owner, void *display)
{
	if (((struct power_switch *)owner)->display == display) {
		fail(owner);
	}
}

static void follow_gate(struct gate *gate)
{
	struct power_switch *power = wl_container_of(gate, power, gate);
	if (!power->asking || gate->state == GATE_WAITING) {
		return;
	}
	power->asking = false;
	if (gate->state == GATE_OPEN) {
		power_set_display(gate->server->policy, power->display, power->wants_on);
		server_settle(gate->server);
	} else {
		fail(power);
	}
}

static void set_mode(struct wl_client *client, struct wl_resource *resource, uint32_t mode)
{
	struct power_switch *power = wl_resource_get_user_data(resource);
	if (mode > ZWLR_OUTPUT_POWER_V1_MODE_ON) {
		wl_resource_post_error(resource, ZWLR_OUTPUT_POWER_V1_ERROR_INVALID_MODE,
		                       "a mode is off (0) or on (1)");
	} else if (power->display) {
		gate_knock(&power->gate, "turning a display off or on");
		power->asking = true;
		power->wants_on = mode == ZWLR_OUTPUT_POWER_V1_MODE_ON;
		follow_gate(&power->gate);
	}
}

static void destroy_switch(struct wl_resource *resource)
{
	struct power_switch *power = wl_resource_get_user_data(resource);
	UNHOOK(power);
	gate_finish(&power->gate);
	free(power);
}

static void get_output_power(struct wl_client *client, struct wl_resource *manager, uint32_t id,
                             struct wl_resource *output_resource)
{
	static const struct zwlr_output_power_v1_interface requests = {
		.set_mode = set_mode,
		.destroy = resource_handle_destroy,
	};
	static const struct resource_class class = {&zwlr_output_power_v1_interface, &requests,
	                                            sizeof(struct power_switch), destroy_switch};
	struct wl_resource *resource = resource_create(&class, client, 1, id);
	if (!resource) {
		return;
	}
	struct power_switch *power = wl_resource_get_user_data(resource);
	const struct wlr_output *wlr = wlr_output_from_resource(output_resource);
	const struct output *output = wlr ? wlr->data : NULL;
	power->resource = resource;
	if (!output || !output->display) {
		fail(power);
		return;
	}
	power->display = output->display;
	gate_init(&power->gate, output->server, client, PERMISSION_SYSTEM, follow_gate);
	HOOK(power, &output->server->events.display_power, send_mode);
	HOOK(power, &output->server->events.display_removed, handle_display_removed);
	send_mode(power, power->display);
}

bool output_power_start(struct server *server)
{
	static const struct zwlr_output_power_manager_v1_interface requests = {
		.get_output_power = get_output_power,
		.destroy = resource_handle_destroy,
	};
	static const struct resource_class class = {
		.interface = &zwlr_output_power_manager_v1_interface,
		.implementation = &requests,
	};
	return resource_offer(server->display, &class, 1, server);
}
