#include "compositor/privileged/output_management.h"

#include <stdlib.h>
#include <wlr/types/wlr_output_layout.h>
#include <wlr/types/wlr_output_management_v1.h>

#include "compositor/base/resource.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"
#include "wlr-output-management-unstable-v1-protocol.h"

struct output_management {
	struct server *server;
	struct wlr_output_manager_v1 *wlr;
	struct hook hooks[3];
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

static void publish(void *owner, void *data)
{
	struct output_management *management = owner;
	struct wlr_output_configuration_v1 *configuration = wlr_output_configuration_v1_create();
	if (!configuration) {
		return;
	}
	struct output *output;
	wl_list_for_each (output, &management->server->outputs, link) {
		struct wlr_output_configuration_head_v1 *next =
			wlr_output_configuration_head_v1_create(configuration, output->wlr);
		if (next) {
			next->state.enabled = output->display;
			next->state.x = output->display ? output->display->bounds.x : 0;
			next->state.y = output->display ? output->display->bounds.y : 0;
		}
	}
	struct wlr_output_head_v1 *head;
	wl_list_for_each (head, &management->wlr->heads, link) {
		withdraw_half_known_mode(head);
	}
	wlr_output_manager_v1_set_configuration(management->wlr, configuration);
}

static bool configure(struct wlr_output_configuration_v1 *configuration, bool only_test)
{
	bool ok = true;
	struct wlr_output_configuration_head_v1 *head;
	wl_list_for_each (head, &configuration->heads, link) {
		struct output *output = head->state.output->data;
		struct wlr_output_state state;
		wlr_output_state_init(&state);
		wlr_output_head_v1_state_apply(&head->state, &state);
		ok = ok && (only_test ? output_test(output, &state, head->state.x, head->state.y)
		                      : output_configure(output, &state, head->state.x, head->state.y));
		wlr_output_state_finish(&state);
	}
	return ok;
}

static void conclude(struct proposal *proposal, bool allowed)
{
	struct wlr_output_configuration_v1 *configuration = proposal->configuration;
	wl_list_remove(&proposal->resource_destroy.link);
	gate_finish(&proposal->gate);
	if (allowed && configure(configuration, true) &&
	    (proposal->only_test || configure(configuration, false))) {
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

bool output_management_start(struct server *server)
{
	struct output_management *management = SERVER_ADD_PART(server, struct output_management, NULL);
	if (!management || !(management->wlr = wlr_output_manager_v1_create(server->display))) {
		return false;
	}
	management->server = server;
	HOOK(management, &management->wlr->events.apply, handle_apply);
	HOOK(management, &management->wlr->events.test, handle_test);
	/* After the outputs' own handler, which brings their displays up to date. */
	HOOK(management, &server->layout->events.change, publish);
	return true;
}
