/*
 * Windows that ask the user something sensitive. While one is visible, other packages' overlays are
 * not. One of the shell's is also guarded: only the user can operate it, and not by accident.
 */
#pragma once

#include "policy/state/state.h"

enum {
	SENSITIVE_DELAY = 500, /* ms from coming into view until a guarded window takes input */
};

void sensitive_enrol(struct window *window);

/* Whether a visible window hides this one. */
bool sensitive_hides(const struct window *window);

/*
 * Whether input may reach a window, which may be NULL. A virtual device is run by a client, and so
 * is kept from the window menu too.
 */
bool sensitive_admits(const struct window *window, bool virtual);

void sensitive_settle(struct policy *policy, int64_t now);

/* When a guarded window next begins to take input, or TIME_NEVER. */
int64_t sensitive_deadline(const struct policy *policy);
