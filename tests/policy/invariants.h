/*
 * What must be true of any policy after policy_settle(). Each rule is worked out afresh, in the
 * plainest way, and shares no bookkeeping with policy/. It needs no test framework.
 */
#pragma once

#include "policy/state/state.h"

/* NULL if all hold, or else a static sentence that states the first one that does not. */
const char *invariants_check(const struct policy *policy);
