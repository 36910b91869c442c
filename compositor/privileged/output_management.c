#include "compositor/privileged/output_management.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_output_management_v1.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/batch.h"
#include "compositor/outputs/mirror.h"
#include "compositor/outputs/output_settings.h"
#include "wlr-output-management-unstable-v1-protocol.h"

struct output_management {
	struct server *server;
	struct wlr_output_manager_v1 *wlr;
	struct wl_protocol_logger *logger;
	struct hook hooks[6];
};

/* A configuration that waits at its gate. It goes with its resource. */
struct proposal {
	struct output_management *management;
	struct wlr_output_configuration_v1 *configuration;
	bool only_test;
	struct gate gate;
	struct wl_listener resource_destroy;
};

static bool has_mode(struct wlr_output_head_v1 *head, const struct wl_client *client)
{
	struct wl_resource *mode;
	wl_resource_for_each (mode, &head->mode_resources) {
		if (wl_resource_get_client(mode) == client &&
		    wl_resource_get_user_data(mode) == head->state.output->current_mode) {
			return true;
		}
	}
	return false;
}

/*
 * wlroots aborts if it is to name the current mode to a client that has released it, or was never
 * told of it. A mode that nobody knows, though, it announces to all.
 */
static void withdraw_half_known_mode(struct wlr_output_head_v1 *head)
{
	bool known = true;
	struct wl_resource *resource, *next;
	wl_resource_for_each (resource, &head->resources) {
		known = known && has_mode(head, wl_resource_get_client(resource));
	}
	wl_resource_for_each_safe (resource, next, &head->mode_resources) {
		if (!known && wl_resource_get_user_data(resource) == head->state.output->current_mode) {
			zwlr_output_mode_v1_send_finished(resource);
			resource_unlink(resource);
			wl_resource_set_user_data(resource, NULL);
		}
	}
}

/*
 * A tool that turns an output on sends back what it has been told of it, and zeros for the rest.
 * wlroots tells nothing of one that is off, not even a mode if it has no fixed ones. So to wlroots
 * every head is on, and this puts the one event that says so right, on its way out.
 */
static void correct_enabled(void *data, enum wl_protocol_logger_type type,
                            const struct wl_protocol_logger_message *message)
{
	if (type == WL_PROTOCOL_LOGGER_EVENT &&
	    message->message_opcode == ZWLR_OUTPUT_HEAD_V1_ENABLED &&
	    strcmp(wl_resource_get_class(message->resource), zwlr_output_head_v1_interface.name) == 0) {
		const struct wlr_output_head_v1 *head = wl_resource_get_user_data(message->resource);
		const struct output *output = head->state.output->data;
		((union wl_argument *)message->arguments)->i = output && output->listed_as_on;
	}
}

/* It would come on as it was, and in its old place if that is still free. */
static void describe_unused(const struct output *output, struct wlr_output_head_v1_state *state)
{
	const struct output_config *config = output_settings_of(output);
	struct wlr_output_layout *layout = output->server->layout;
	struct wlr_box old = {config->position.x, config->position.y, 0, 0}, others;
	wlr_output_effective_resolution(output->wlr, &old.width, &old.height);
	wlr_output_layout_get_box(layout, NULL, &others);
	bool vacant = config->position.fixed && !wlr_output_layout_intersects(layout, NULL, &old);
	state->x = vacant ? old.x : others.x + others.width;
	state->y = vacant ? old.y : others.y;
	state->scale = output_settings_scale(output);
	state->transform = config->transform;
}

static void add_head(struct wlr_output_configuration_v1 *configuration, struct output *output)
{
	struct wlr_output_configuration_head_v1 *head =
		output->memory ? wlr_output_configuration_head_v1_create(configuration, output->wlr) : NULL;
	if (!head) {
		return;
	}
	output->listed_as_on = output_is_in_use(output);
	head->state.enabled = true;
	if (!output->listed_as_on) {
		describe_unused(output, &head->state);
	}
	const struct output *shown = output->display ? output : output_settings_source(output);
	if (shown) {
		head->state.x = shown->display->bounds.x;
		head->state.y = shown->display->bounds.y;
	}
}

static void publish(void *owner, void *data)
{
	struct output_management *management = owner;
	struct wlr_output_configuration_v1 *configuration = wlr_output_configuration_v1_create();
	if (!configuration) {
		return;
	}
	struct wlr_output_head_v1 *head;
	wl_list_for_each (head, &management->wlr->heads, link) {
		const struct output *output = head->state.output->data;
		withdraw_half_known_mode(head);
		/* wlroots tells all anew of a head that seems to come on. */
		head->state.enabled = output && output->listed_as_on == output_is_in_use(output);
	}
	struct output *output;
	wl_list_for_each (output, &management->server->outputs, link) {
		add_head(configuration, output);
	}
	wlr_output_manager_v1_set_configuration(management->wlr, configuration);
}

/* A mirror comes and goes with no change to the layout. */
static void follow_use(void *owner, void *data)
{
	const struct output *output;
	wl_list_for_each (output, &((struct output_management *)owner)->server->outputs, link) {
		if (output->memory && output->listed_as_on != output_is_in_use(output)) {
			publish(owner, NULL);
		}
	}
}

static void keep_settings(struct wlr_output_configuration_v1 *configuration)
{
	struct wlr_output_configuration_head_v1 *head;
	wl_list_for_each (head, &configuration->heads, link) {
		output_settings_keep(head->state.output->data);
	}
}

/* A mirror is listed where its source is. To put it elsewhere makes it a display of its own. */
static void follow_mirror(const struct wlr_output_head_v1_state *head)
{
	struct output *output = head->output->data;
	struct output *source = head->enabled ? output_settings_source(output) : NULL;
	if (source && (head->x != source->display->bounds.x || head->y != source->display->bounds.y)) {
		output_settings_end_mirror(output);
	} else {
		mirror_set(output, source);
	}
}

static void place(struct wlr_output_configuration_v1 *configuration)
{
	/* Beforehand too, for those that are turned off. */
	keep_settings(configuration);
	const struct wlr_output_configuration_head_v1 *head;
	wl_list_for_each (head, &configuration->heads, link) {
		follow_mirror(&head->state);
	}
	wl_list_for_each (head, &configuration->heads, link) {
		output_place(head->state.output->data, head->state.x, head->state.y);
	}
	keep_settings(configuration);
}

static bool configure(struct server *server, struct wlr_output_configuration_v1 *configuration,
                      bool only_test)
{
	size_t count = 0, i = 0;
	struct wlr_backend_output_state *states =
		wlr_output_configuration_v1_build_state(configuration, &count);
	if (!states) {
		return false;
	}
	bool ok = true;
	const struct wlr_output_configuration_head_v1 *head;
	wl_list_for_each (head, &configuration->heads, link) {
		ok = ok && output_is_sane(&states[i++].base, head->state.x, head->state.y);
	}
	ok = ok && batch_test(server, states, count) && (only_test || batch_commit(states, count));
	for (i = 0; i < count; i++) {
		wlr_output_state_finish(&states[i].base);
	}
	free(states);
	if (ok && !only_test) {
		place(configuration);
		server_settle(server);
	}
	return ok;
}

static void conclude(struct proposal *proposal, bool allowed)
{
	struct wlr_output_configuration_v1 *configuration = proposal->configuration;
	wl_list_remove(&proposal->resource_destroy.link);
	gate_finish(&proposal->gate);
	if (allowed && configure(proposal->management->server, configuration, proposal->only_test)) {
		wlr_output_configuration_v1_send_succeeded(configuration);
		publish(proposal->management, NULL);
	} else {
		wlr_output_configuration_v1_send_failed(configuration);
	}
	wlr_output_configuration_v1_destroy(configuration);
	free(proposal);
}

static void handle_gate(struct gate *gate)
{
	struct proposal *proposal = wl_container_of(gate, proposal, gate);
	conclude(proposal, gate->state == GATE_OPEN);
}

static void handle_resource_destroy(struct wl_listener *listener, void *data)
{
	struct proposal *proposal = wl_container_of(listener, proposal, resource_destroy);
	conclude(proposal, false);
}

static void propose(struct output_management *management,
                    struct wlr_output_configuration_v1 *configuration, bool only_test)
{
	struct proposal *proposal = malloc(sizeof(*proposal));
	if (!proposal) {
		wlr_output_configuration_v1_send_failed(configuration);
		wlr_output_configuration_v1_destroy(configuration);
		return;
	}
	*proposal = (struct proposal){management, configuration, only_test,
	                              .resource_destroy.notify = handle_resource_destroy};
	wl_resource_add_destroy_listener(configuration->resource, &proposal->resource_destroy);
	gate_init(&proposal->gate, management->server, wl_resource_get_client(configuration->resource),
	          PERMISSION_SYSTEM, handle_gate);
	if (gate_knock(&proposal->gate, "changing the displays") != GATE_WAITING) {
		handle_gate(&proposal->gate);
	}
}

static void handle_apply(void *owner, void *configuration)
{
	propose(owner, configuration, false);
}

static void handle_test(void *owner, void *configuration)
{
	propose(owner, configuration, true);
}

static void finish(void *part)
{
	struct output_management *management = part;
	if (management->logger) {
		wl_protocol_logger_destroy(management->logger);
	}
}

bool output_management_start(struct server *server)
{
	struct output_management *management =
		SERVER_ADD_PART(server, struct output_management, finish);
	if (!management || !(management->wlr = wlr_output_manager_v1_create(server->display)) ||
	    !(management->logger =
	          wl_display_add_protocol_logger(server->display, correct_enabled, NULL))) {
		return false;
	}
	management->server = server;
	HOOK(management, &management->wlr->events.apply, handle_apply);
	HOOK(management, &management->wlr->events.test, handle_test);
	/* After the outputs' own handler, which brings their displays up to date. */
	HOOK(management, &server->layout->events.change, publish);
	HOOK(management, &server->events.new_output, publish);
	HOOK(management, &server->events.config, publish);
	HOOK(management, &server->events.settled, follow_use);
	return true;
}
