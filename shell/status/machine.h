/* Asks logind what the user may do to the machine, and has it done. Nothing waits for logind. */
#pragma once

#include SD_BUS_HEADER

#include "shell/status/power_action.h"

/* A longer reason is cut, and ends in an ellipsis. */
#define MACHINE_MAX_REASON 300

struct machine_listener {
	/* logind allows it, perhaps only with a password. */
	void (*offered)(void *data, enum power_action action);
	/* `reason` is UTF-8. */
	void (*refused)(void *data, enum power_action action, const char *reason);
};

/* The caller serves the connection, and destroys this before it. */
struct machine *machine_create(sd_bus *connection, const struct machine_listener *listener,
                               void *data);
void machine_destroy(struct machine *machine);

/* Asks about each of logind's actions, unless the last question about it is still open. */
void machine_ask(struct machine *machine);

/* For one of logind's actions. What becomes of the one before is not told any more. */
void machine_act(struct machine *machine, enum power_action action);
