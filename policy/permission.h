/* The user's decisions about a package, which act at once on what is live. */
#pragma once

#include "policy/model.h"

/* STATE_ASK forgets the decision, and so brings back the default. */
void permission_decide(struct package *package, enum permission permission,
                       enum permission_state decision);

void permission_suspend(struct package *package, bool suspended);
