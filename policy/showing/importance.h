/* How much each package matters to the user just now. */
#pragma once

#include "policy/state/state.h"

/* Counts a window, whose visibility is up to date, toward its package. */
void importance_enrol(struct window *window);

/* Says that something which the package's importance rests on has changed. */
void importance_reconsider(struct package *package);

/* Rates those packages anew, once the focus is known. */
void importance_settle(struct policy *policy);
