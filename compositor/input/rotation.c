#include "compositor/input/rotation.h"

#include <stdio.h>

#include "compositor/input/mapping.h"
#include "compositor/outputs/output_settings.h"
#include "compositor/server/graphics.h"

struct rotation {
	struct server *server;
	bool present, locked;
	char turned[CONFIG_NAME_SIZE]; /* the output that the sensor has turned, or empty */
	struct hook hooks[1];
};

struct output *rotation_output(const struct rotation *rotation)
{
	struct server *server = rotation->server;
	const struct rotation_config *config = &server->options.config->rotation;
	if (!config->sensor) {
		return NULL;
	}
	if (*config->output) {
		return output_find(server, config->output);
	}
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (mapping_is_built_in(output->wlr)) {
			return output->display ? output : NULL;
		}
	}
	return output_find(server, NULL);
}

bool rotation_needs_sensor(const struct rotation *rotation)
{
	const struct output *output = rotation_output(rotation);
	return output && !output->display->off && !rotation->locked &&
	       graphics_has_console(rotation->server);
}

bool rotation_is_available(const struct rotation *rotation)
{
	return rotation->present && rotation_output(rotation);
}

bool rotation_is_locked(const struct rotation *rotation)
{
	return rotation->locked;
}

void rotation_set_locked(struct rotation *rotation, bool locked)
{
	rotation->locked = locked;
	server_settle(rotation->server);
}

/* The output's `rotation` says how the panel is mounted, so the device's comes on top. */
static void turn(struct output *output, int quarters)
{
	const struct config *config = output->server->options.config;
	int mounted = config_outputs_find(&config->outputs, output->wlr->name)->transform;
	output_settings_turn(output, (mounted + quarters) % 4);
}

void rotation_report(struct rotation *rotation, bool present, int quarters)
{
	rotation->present = present;
	if (present && quarters != ROTATION_UNKNOWN && rotation_needs_sensor(rotation)) {
		struct output *output = rotation_output(rotation);
		snprintf(rotation->turned, sizeof(rotation->turned), "%s", output->wlr->name);
		turn(output, quarters);
	}
	server_settle(rotation->server);
}

static void handle_config(void *owner, void *data)
{
	struct rotation *rotation = owner;
	const struct config *old = data, *new = rotation->server->options.config;
	struct output *turned = output_find(rotation->server, rotation->turned);
	if (turned && turned != rotation_output(rotation)) {
		*rotation->turned = '\0';
		turn(turned, 0);
	}
	if (new->rotation.locked != old->rotation.locked) {
		rotation_set_locked(rotation, new->rotation.locked);
	}
}

bool rotation_start(struct server *server)
{
	struct rotation *rotation = SERVER_ADD_PART(server, struct rotation, NULL);
	if (rotation) {
		rotation->server = server;
		rotation->locked = server->options.config->rotation.locked;
		server->rotation = rotation;
		HOOK(rotation, &server->events.config, handle_config);
	}
	return rotation;
}
