/*
 * Opens a window at its remembered place, as far as that fits the displays. The place goes before
 * a built-in rule's, and after what a rule of the user's sets.
 */
#pragma once

#include "policy/state/state.h"

/* After the rules have been applied. */
void recall_settle(struct policy *policy);
