/*
 * The keyguard going up and coming down. It is a session lock, which only its locker can open, or
 * the shell's curtain, which has no password. Either has a token for its windows.
 */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/refusal.h"

/* The numbers are the shell protocol's. */
enum lock_state {
	LOCK_NONE,
	LOCK_CURTAIN,
	LOCK_HELD,
	LOCK_ABANDONED, /* the session is locked, and its locker has gone */
};

enum lock_state locking_state(const struct policy *policy);

/* Locks the session, in place of a curtain or of a locker that has gone. */
bool locking_take(struct client *locker, struct refusal *refusal);

/* The locker's window on a display. It ends with the lock or the display. */
struct window *locking_add_window(struct client *locker, const char *display,
                                  struct refusal *refusal);

/* These do nothing unless the client is the locker. One that leaves leaves the session locked. */
void locking_open(struct client *locker);
void locking_leave(struct client *locker);

/* Does nothing while there is a keyguard, or no shell to draw it. */
void locking_draw_curtain(struct policy *policy);

/* Does nothing to a session lock. */
void locking_lift_curtain(struct policy *policy);

void locking_settle(struct policy *policy);
