#include "compositor/clients/gate.h"

#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "policy/model/package.h"
#include "policy/requests/prompt.h"
#include "policy/showing/user.h"

static enum gate_state look(const struct gate *gate)
{
	if (package_holds(gate->package, gate->permission) ||
	    (gate->excused && gate->excused(gate->package))) {
		return user_defers(&gate->user, gate->package, gate->permission) ? GATE_WAITING : GATE_OPEN;
	}
	return prompt_is_pending(gate->package, gate->permission) ? GATE_WAITING : GATE_SHUT;
}

static void handle_permissions(void *owner, void *data)
{
	struct gate *gate = owner;
	enum gate_state state = look(gate);
	if (state != gate->state) {
		gate->state = state;
		if (gate->changed) {
			gate->changed(gate);
		}
	}
}

void gate_init(struct gate *gate, struct server *server, const struct wl_client *client,
               enum permission permission, void (*changed)(struct gate *gate))
{
	const struct client *owner = connection_client(client);
	*gate = (struct gate){server, NULL, permission, GATE_SHUT, .changed = changed};
	if (owner) {
		gate->package = package_ref(owner->package);
		gate->user = owner->user;
		gate->state = look(gate);
		HOOK(gate, &server->events.permissions, handle_permissions);
	}
}

void gate_excuse(struct gate *gate, bool (*excused)(const struct package *package))
{
	gate->excused = excused;
	gate->state = gate->package ? look(gate) : GATE_SHUT;
}

void gate_finish(struct gate *gate)
{
	if (gate->package) {
		UNHOOK(gate);
		package_unref(gate->package);
		gate->package = NULL;
	}
}

enum gate_state gate_knock(struct gate *gate, const char *what)
{
	if (gate->state == GATE_OPEN || gate->knocked || !gate->package ||
	    !user_is_present(gate->server->policy, &gate->user)) {
		return gate->state;
	}
	gate->knocked = true;
	if (prompt_request(gate->package, gate->permission)) {
		gate->state = GATE_WAITING;
		server_settle(gate->server);
		return GATE_WAITING;
	}
	/* Once for each package, or a client could fill the log. */
	if (package_remind(gate->package, gate->permission)) {
		struct refusal refusal;
		package_refuse(gate->package, gate->permission, what, &refusal);
		if (prompt_is_possible(gate->package, gate->permission)) {
			wlr_log(WLR_ERROR, "Not asking the user, for whom %d prompts wait already",
			        LIMIT_PROMPTS);
		}
		wlr_log(WLR_ERROR, "%s", refusal.message);
	}
	return GATE_SHUT;
}
