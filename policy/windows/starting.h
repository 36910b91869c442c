/*
 * Starting windows. One stands for a program that the user has launched, at first in an activity
 * of the shell's, and then in the program's own until that has drawn (see window.c).
 *
 * The host knows one by its window's id, which may be stale or 0.
 */
#pragma once

#include "policy/state/state.h"

enum {
	STARTING_TIMEOUT = 10000 /* ms */
};

/* The id of the starting window in the activity with this token, or 0. */
uint64_t starting_find(struct policy *policy, const char *token);

/* The program shows that it was launched under `id`, with a window or ahead of its next one. */
void starting_claim(struct client *client, struct window *window, uint64_t id);

/* The program has ended. Nothing happens if it has opened an activity. */
void starting_abandon(struct policy *policy, uint64_t id);

/* Hands starting windows to the programs that have just added a window, and times them out. */
void starting_settle(struct policy *policy, int64_t now);
int64_t starting_deadline(const struct policy *policy);
