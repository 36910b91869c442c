/* The list of what has changed since the host was last told. */
#pragma once

#include "policy/state/state.h"

/* When an object has several bits, they happened in this order. */
enum change_bit {
	CHANGE_ADDED = 1 << 0, /* window, toast, notification */
	CHANGE_STACK = 1 << 1, /* window: the window directly below it is in its place already */
	CHANGE_PARAMS = 1 << 2, /* window */
	CHANGE_FRAME = 1 << 3, /* window */
	CHANGE_CONFIGURE = 1 << 4, /* window: its asked size or its mode */
	CHANGE_VISIBILITY = 1 << 5, /* window */
	CHANGE_FOCUS = 1 << 6, /* window: gained or lost; activity: came to the front or left it */
	CHANGE_OUTSIDE_TOUCH = 1 << 7, /* window */
	CHANGE_PERMISSIONS = 1 << 8, /* package: also its suspension, or the end of a prompt */
	CHANGE_TURN = 1 << 9, /* toast: its turn began; if it has ended too, it has no token */
	CHANGE_SHOWN = 1 << 10, /* toast: it is on screen, or has new text there; notification: any */
	CHANGE_CANCELLED = 1 << 11, /* toast: removed before its time was up */
	CHANGE_INSETS = 1 << 12, /* window */
	CHANGE_DIM = 1 << 13, /* window */
	CHANGE_IMPORTANCE = 1 << 14, /* package */
	CHANGE_RESPONDING = 1 << 15, /* window: its client has stopped, or has begun again */
	CHANGE_PIN = 1 << 16, /* window: its activity is pinned or no longer, or pinned and left */
	CHANGE_REOPEN = 1 << 17, /* window: the rules want it removed, and asked for anew */
	CHANGE_ATTENTION = 1 << 18, /* activity: it wants that, or no longer */
	CHANGE_EXIT = 1 << 20, /* window: its last picture leaves as its `motion` says */
	CHANGE_INVOKED = 1 << 29, /* notification: the user has chosen an action */
	CHANGE_REMOVED = 1 << 30, /* all but a package: this is the last report */
};

static inline void change_init(struct change *change, int subject)
{
	list_init(&change->link);
	change->subject = subject;
}

/* Whether the object is gone, and only waits for that to be reported. */
static inline bool change_removed(const struct change *change)
{
	return change->what & CHANGE_REMOVED;
}

void change_mark(struct policy *policy, struct change *change, uint32_t what);
