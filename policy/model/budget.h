/*
 * What a package may cost the compositor, whichever protocol it speaks. The host measures, and cuts
 * off a client that these calls find over its budget.
 */
#pragma once

#include "policy/state/state.h"

/* How much one object may hold. */
enum {
	LIMIT_OBJECT_BYTES = 512, /* each so many count as one more object */
	LIMIT_TYPES_BYTES = 32768, /* of a source's MIME types, which all go to whoever has the focus */
	/* To combine two regions can take the product of their rectangles. */
	LIMIT_INPUT_RECTANGLES = 16384,
	LIMIT_CONSTRAINT_RECTANGLES = 64,
	LIMIT_HINT_RECTANGLES = 256, /* of damage and of an opaque region, which only save work */
};

/* What a locker's delays cost it. */
enum {
	LIMIT_LOCK_GRACE_MS = 500, /* it may owe this much for nothing */
	LIMIT_LOCK_REST = 4, /* so many ms of rest pay for one */
};

/* How many objects this much memory counts as. */
int budget_weigh(size_t bytes);

/*
 * Adds to the objects that a client has, or takes from them. False if its package has too many.
 * The holder of the session lock answers only for its own.
 */
bool budget_count(struct client *client, int objects);

/*
 * Notes that serving a package has taken `ms` of the processor during a round, in which the host
 * serves everybody who waits. False once it has held the others up for too long.
 */
bool budget_spend(struct package *package, uint64_t round, int64_t ms, int64_t now);

/* Whether the client's time goes to the session lock's account, and not to its package. */
bool budget_holds_lock(const struct client *client);

/*
 * The same for that account, which the host keeps from one locker to the next. The user has no way
 * in without the locker, so it pays for its delays with rests. False only if it has held the others
 * up for too long without one, as in a single round, which the host cannot interrupt.
 */
bool budget_spend_locked(struct cost *lock, uint64_t round, int64_t ms, int64_t now);

/* For how many ms after this round the locker's requests are to be left unread. */
int64_t budget_rest(const struct cost *lock, uint64_t round);

/* Who is to go when only `descriptors` exist and few are left. NULL if nobody stands out. */
struct client *budget_find_hog(struct policy *policy, int descriptors);
