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
		bool waits = gate->personal ? !user_is_present(gate->server->policy, &gate->user)
		                            : user_defers(&gate->user, gate->package, gate->permission);
		return waits ? GATE_WAITING : GATE_OPEN;
	}
	return prompt_is_pending(gate->package, gate->permission) ? GATE_WAITING : GATE_SHUT;
}

/* Once for each package, or a client could fill the log. */
static void log_remedy(const struct gate *gate)
{
	if (package_remind(gate->package, gate->permission)) {
		struct refusal refusal;
		package_refuse(gate->package, gate->permission, gate->what, &refusal);
		if (prompt_queue_is_full(gate->server->policy)) {
			wlr_log(WLR_ERROR, "Not asking the user, for whom %d prompts wait already",
			        LIMIT_PROMPTS);
		}
		wlr_log(WLR_ERROR, "%s", refusal.message);
	}
}

/* A tool such as wtype has ended long before the user could answer. */
static void stop_waiting(const struct gate *gate)
{
	if (gate->what && gate->state == GATE_WAITING &&
	    package_state(gate->package, gate->permission) == STATE_ASK) {
		log_remedy(gate);
	}
}

static void handle_permissions(void *owner, void *data)
{
	struct gate *gate = owner;
	enum gate_state state = look(gate);
	if (state != gate->state) {
		if (state == GATE_SHUT) {
			stop_waiting(gate);
		}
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
	*gate =
		(struct gate){server, NULL, permission, GATE_SHUT, .changed = changed, .client = client};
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

void gate_foresee(struct gate *gate)
{
	if (gate->package && gate->state != GATE_OPEN) {
		prompt_foresee(connection_client(gate->client), gate->permission);
		server_settle(gate->server);
	}
}

void gate_make_personal(struct gate *gate)
{
	gate->personal = true;
	gate->state = gate->package ? look(gate) : GATE_SHUT;
}

void gate_finish(struct gate *gate)
{
	if (gate->package) {
		stop_waiting(gate);
		UNHOOK(gate);
		package_unref(gate->package);
		gate->package = NULL;
	}
}

enum gate_state gate_knock(struct gate *gate, const char *what)
{
	if (gate->state == GATE_OPEN || gate->what || !gate->package ||
	    !user_is_present(gate->server->policy, &gate->user)) {
		return gate->state;
	}
	gate->what = what;
	struct client *client = connection_client(gate->client);
	if (client && prompt_request(client, gate->permission)) {
		gate->state = GATE_WAITING;
		server_settle(gate->server);
		return GATE_WAITING;
	}
	log_remedy(gate);
	return GATE_SHUT;
}

void gate_mention(struct gate *gate, const char *what)
{
	if (gate->package && gate->state == GATE_SHUT) {
		gate->what = what;
		log_remedy(gate);
	}
}

void gate_forget_knock(struct gate *gate)
{
	gate->what = NULL;
}
