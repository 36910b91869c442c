/* When a supervised program is started, asked whether it lives, and ended. */
#pragma once

#include "policy/state/state.h"

/* All in ms. The first restart is at once, and the waits after that double up to the last. */
enum {
	SUPERVISION_FIRST_WAIT = 250,
	SUPERVISION_LAST_WAIT = 32000,
	SUPERVISION_HEALTHY = 10000, /* a run this long is a fresh start */
	SUPERVISION_CHECK = 5000, /* an app is asked this often, with or without input */
	SUPERVISION_BLANK = 60000, /* and may go this long without a window */
};

/* What the host has to do to a program. */
enum order {
	ORDER_NONE,
	ORDER_START,
	ORDER_ASK, /* each of its clients, as after input */
	ORDER_END, /* and give it a moment to clean up */
	ORDER_KILL,
};

/* Its first order is to start. NULL if memory is short. */
struct program *supervision_add(struct policy *policy, const char *package,
                                const struct program_settings *settings);
void supervision_remove(struct program *program);

void supervision_configure(struct program *program, const struct program_settings *settings);

/* Its command has changed or gone. It is ended, and then due to start at once. */
void supervision_outdate(struct program *program);

/* Each order is given once. Ask after every settle. */
enum order supervision_take_order(struct program *program);

/* Through which a client is asked. NULL if it may rightly be waiting for a frame. */
const struct window *supervision_window_to_ask(const struct client *client);

/* Its first process has ended, or could not start. `starts_at` then says what follows. */
void supervision_note_exit(struct program *program, int64_t now);

/* There has been input of any kind, anywhere. */
void supervision_note_input(struct policy *policy, int64_t now);

/* A client has been sent a press, a key or a scroll. */
void supervision_note_use(const struct client *client);

/* Keeps the programs' activities on their displays. */
void supervision_settle(struct policy *policy);
int64_t supervision_deadline(const struct policy *policy);
