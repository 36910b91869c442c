#include "compositor/privileged/gamma.h"

#include <stdlib.h>
#include <wlr/types/wlr_gamma_control_v1.h>

#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"

struct gamma {
	struct server *server;
	struct wl_list tints;
	struct hook hooks[1];
};

/* Lives from a control's first table to the control's end. An output has one at most. */
struct tint {
	struct wl_list link;
	struct wlr_gamma_control_v1 *control;
	struct wlr_output *output;
	struct gate gate;
	bool applied;
	struct hook hooks[1];
};

/* With no control, it puts the plain table back. */
static bool commit(struct wlr_output *output, struct wlr_gamma_control_v1 *control)
{
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	bool done = !output->enabled || (wlr_gamma_control_v1_apply(control, &state) &&
	                                 wlr_output_commit_state(output, &state));
	wlr_output_state_finish(&state);
	return done;
}

/* It may end the tint. */
static void follow_gate(struct gate *gate)
{
	struct tint *tint = wl_container_of(gate, tint, gate);
	tint->applied |= gate->state == GATE_OPEN;
	if (gate->state == GATE_SHUT ||
	    (gate->state == GATE_OPEN && !commit(tint->output, tint->control))) {
		wlr_gamma_control_v1_send_failed_and_destroy(tint->control);
	}
}

/* A table that came while the output was off is still to be set. */
static void handle_power(void *owner, void *display)
{
	follow_gate(&((struct tint *)owner)->gate);
}

static void end_tint(struct gamma *gamma, struct wlr_output *output)
{
	struct tint *tint, *next;
	wl_list_for_each_safe (tint, next, &gamma->tints, link) {
		if (tint->output != output) {
			continue;
		}
		if (tint->applied && output->data) {
			commit(output, NULL);
		}
		UNHOOK(tint);
		gate_finish(&tint->gate);
		wl_list_remove(&tint->link);
		free(tint);
	}
}

static struct tint *begin_tint(struct gamma *gamma, struct wlr_gamma_control_v1 *control)
{
	struct tint *tint = calloc(1, sizeof(*tint));
	if (tint) {
		*tint = (struct tint){.control = control, .output = control->output};
		control->data = tint;
		wl_list_insert(&gamma->tints, &tint->link);
		gate_init(&tint->gate, gamma->server, wl_resource_get_client(control->resource),
		          PERMISSION_SYSTEM, follow_gate);
		HOOK(tint, &gamma->server->events.display_power, handle_power);
	}
	return tint;
}

static void handle_set_gamma(void *owner, void *data)
{
	const struct wlr_gamma_control_manager_v1_set_gamma_event *event = data;
	if (!event->control) {
		end_tint(owner, event->output);
		return;
	}
	struct tint *tint =
		event->control->data ? event->control->data : begin_tint(owner, event->control);
	if (tint) {
		gate_knock(&tint->gate, "changing the displays' colours");
		follow_gate(&tint->gate);
	}
}

bool gamma_start(struct server *server)
{
	struct gamma *gamma = SERVER_ADD_PART(server, struct gamma, NULL);
	struct wlr_gamma_control_manager_v1 *manager =
		wlr_gamma_control_manager_v1_create(server->display);
	if (!gamma || !manager) {
		return false;
	}
	gamma->server = server;
	wl_list_init(&gamma->tints);
	HOOK(gamma, &manager->events.set_gamma, handle_set_gamma);
	return true;
}
