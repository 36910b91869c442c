/*
 * Stands between a protocol object and the permission that it needs. A stock tool knows nothing of
 * permissions, so the gate asks the user for it, or else logs the command that grants it.
 */
#pragma once

#include "compositor/server/server.h"

enum gate_state {
	GATE_OPEN,
	GATE_WAITING, /* for the user's answer, or for their return */
	GATE_SHUT,
};

/* Embedded in its object. It may outlive the client. */
struct gate {
	struct server *server;
	struct package *package;
	enum permission permission;
	enum gate_state state;
	/* Runs after a settle that has changed `state`. May change the policy or finish the gate. */
	void (*changed)(struct gate *gate);
	bool (*excused)(const struct package *package);
	struct user user;
	bool personal;
	const struct wl_client *client; /* for its requests only, since it may go first */
	const char *what; /* it has knocked for; NULL until then */
	struct hook hooks[1];
};

/* `changed` may be NULL. The gate of a client that is on its way out stays shut. */
void gate_init(struct gate *gate, struct server *server, const struct wl_client *client,
               enum permission permission, void (*changed)(struct gate *gate));

/* Right after gate_init(): opens the gate also to a package for as long as `excused` holds. */
void gate_excuse(struct gate *gate, bool (*excused)(const struct package *package));

/* Right after gate_init(): a prompt for another of the client's gates may ask for this one too. */
void gate_foresee(struct gate *gate);

/* Right after gate_init(): keeps the gate waiting whenever its user is away. */
void gate_make_personal(struct gate *gate);

/* Does nothing to a zeroed gate. */
void gate_finish(struct gate *gate);

/*
 * Says that the client wants to pass now, and returns the state. The first knock on a gate that is
 * not open prompts or logs, if its user is there. `what` is static, like "capturing the screen". It
 * settles, but does not call `changed`.
 */
enum gate_state gate_knock(struct gate *gate, const char *what);

/* Instead of a knock, where the client may not mean to pass: it only logs, and never prompts. */
void gate_mention(struct gate *gate, const char *what);

/* The next knock counts as the first. */
void gate_forget_knock(struct gate *gate);
