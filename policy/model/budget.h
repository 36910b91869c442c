/*
 * What a package may cost the compositor, whichever protocol it speaks. The host measures, and cuts
 * off a client that these calls find over its budget.
 */
#pragma once

#include "policy/state/state.h"

/* Adds to the objects that a client has, or takes from them. False if its package has too many. */
bool budget_count(struct client *client, int objects);

/*
 * Notes that serving a package has taken `ms` of the processor during a round, in which the host
 * serves everybody who waits. False once it has held the others up for too long.
 */
bool budget_spend(struct package *package, uint64_t round, int64_t ms, int64_t now);

/* Who is to go when only `descriptors` exist and few are left. NULL if nobody stands out. */
struct client *budget_find_hog(struct policy *policy, int descriptors);
