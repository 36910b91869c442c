/* The user's decisions about a package, which act at once on what is live. */
#pragma once

#include "policy/state/state.h"

/* STATE_ASK forgets the decision, and so brings back the default. */
void permission_decide(struct package *package, enum permission permission,
                       enum permission_state decision);

/* Grants it until the package's last client goes. */
void permission_lend(struct package *package, enum permission permission);
void permission_end_loans(struct package *package);

/* Replaces what manifests and the config say. Both are sets of PERMISSION_BIT(). */
void permission_declare(struct package *package, uint32_t undeclared, uint32_t preset);

void permission_suspend(struct package *package, bool suspended);
