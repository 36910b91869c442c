/*
 * Which touches are the system's: those that come in from an edge of a display. A window hears of
 * such a finger as of any other, until it has shown itself to be a swipe.
 */
#pragma once

#include "policy/state/state.h"

/* In logical pixels, and ms. */
enum {
	SWIPE_EDGE = 24, /* it starts this near to an edge */
	SWIPE_SLOP = 12, /* this far from there, its direction decides whose it is */
	SWIPE_REACH = 48, /* this far in, lifting it navigates */
	SWIPE_RETREAT = 32, /* unless it has slid back by this much */
	SWIPE_HOLD = 400, /* at rest for so long, the way home leads to the recent apps */
	SWIPE_PATIENCE = 1000, /* at rest for so long where it landed, it is a long press */
};

/* The only finger that is down has landed. */
void swipe_begin(struct policy *policy, int id, double x, double y);

/* Returns whether the contact is the system's, and so no window's any more. */
bool swipe_follow(struct policy *policy, const struct contact *contact);

/* The contact is lifted. */
void swipe_end(struct policy *policy, int id);

/* Ends any swipe with no effect. A finger that was taken stays nobody's. */
void swipe_abort(struct policy *policy);

/* Whether lifting the finger now would navigate. */
bool swipe_is_armed(const struct swipe *swipe);

/* NULL unless a swipe is under way, on a display that is still as it was. */
struct display *swipe_display(const struct policy *policy);

void swipe_settle(struct policy *policy, int64_t now);
int64_t swipe_deadline(const struct policy *policy);
