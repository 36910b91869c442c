/* Which displays get the shell for handhelds: a grid of apps, and a bar that shows only status. */
#pragma once

#include "policy/state/state.h"

/* In single mode the shorter side counts, so that a handheld keeps its shell when it is turned. */
static inline bool narrow_suits(const struct policy *policy, const struct display *display)
{
	constexpr int least_wide = 600;
	return display->bounds.width < least_wide ||
	       (policy->single && display->bounds.height < least_wide);
}
