/* Why a window is hidden. */
#pragma once

#include "policy/state/state.h"

/* Works out `hidden_by` for a window and its sub-windows. */
void visibility_update(struct window *window);

/* Brings the window up to date with each rule that follows what is visible. */
void visibility_enrol(struct window *window);

/* Works it out for all windows, if something that concerns them all has made it stale. */
void visibility_settle(struct policy *policy);
