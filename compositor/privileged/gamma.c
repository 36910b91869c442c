#include "compositor/privileged/gamma.h"

#include <stdlib.h>
#include <wlr/types/wlr_gamma_control_v1.h>

#include "compositor/base/compat.h"
#include "compositor/clients/gate.h"
#include "compositor/outputs/output.h"

struct gamma {
	struct server *server;
	struct wl_list tints;
	struct hook hooks[1];
};

/* Lives from the first table for an output to the output's end. */
struct tint {
	struct wl_list link;
	struct wlr_output *output;
	struct wlr_gamma_control_v1 *control; /* NULL while there is none with a table */
	struct gate gate; /* the control's */
	bool applied; /* the device may hold a table that is not the plain one */
	struct hook hooks[2];
};

/* With no control, it puts the plain table back. */
static bool commit(struct wlr_output *output, struct wlr_gamma_control_v1 *control)
{
	struct wlr_output_state state;
	wlr_output_state_init(&state);
	bool done = compat_gamma_apply(control, &state) && wlr_output_commit_state(output, &state);
	wlr_output_state_finish(&state);
	return done;
}

/* Brings the device up to date, unless that has to wait until the output is lit. */
static void follow(struct tint *tint)
{
	struct wlr_gamma_control_v1 *control = tint->gate.state == GATE_OPEN ? tint->control : NULL;
	const struct output *output = tint->output->data;
	if ((!control && !tint->applied) || !output || !output_is_lit(output)) {
		return;
	}
	if (commit(tint->output, control)) {
		tint->applied = control;
	} else {
		wlr_gamma_control_v1_send_failed_and_destroy(control);
	}
}

static void follow_gate(struct gate *gate)
{
	struct tint *tint = wl_container_of(gate, tint, gate);
	if (gate->state == GATE_SHUT) {
		wlr_gamma_control_v1_send_failed_and_destroy(tint->control);
	} else {
		follow(tint);
	}
}

/* The table may have changed while it was off, and another console may have set its own. */
static void handle_lit(void *owner, void *output)
{
	struct tint *tint = owner;
	if (tint->output->data == output) {
		follow(tint);
	}
}

static void handle_output_destroy(void *owner, void *data)
{
	struct tint *tint = owner;
	UNHOOK(tint);
	gate_finish(&tint->gate);
	wl_list_remove(&tint->link);
	free(tint);
}

static struct tint *find_tint(struct gamma *gamma, const struct wlr_output *output)
{
	struct tint *tint;
	wl_list_for_each (tint, &gamma->tints, link) {
		if (tint->output == output) {
			return tint;
		}
	}
	return NULL;
}

static struct tint *add_tint(struct gamma *gamma, struct wlr_output *output)
{
	struct tint *tint = calloc(1, sizeof(*tint));
	if (tint) {
		tint->output = output;
		wl_list_insert(&gamma->tints, &tint->link);
		HOOK(tint, &gamma->server->events.output_lit, handle_lit);
		HOOK(tint, &output->events.destroy, handle_output_destroy);
	}
	return tint;
}

static void handle_set_gamma(void *owner, void *data)
{
	struct gamma *gamma = owner;
	const struct wlr_gamma_control_manager_v1_set_gamma_event *event = data;
	struct tint *tint = find_tint(gamma, event->output);
	if (!tint && (!event->control || !(tint = add_tint(gamma, event->output)))) {
		return;
	}
	if (!event->control) {
		gate_finish(&tint->gate);
		tint->control = NULL;
		follow(tint);
		return;
	}
	if (!tint->control) {
		tint->control = event->control;
		gate_init(&tint->gate, gamma->server, wl_resource_get_client(event->control->resource),
		          PERMISSION_SYSTEM, follow_gate);
	}
	gate_knock(&tint->gate, "changing the displays' colours");
	follow_gate(&tint->gate);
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
