/* Whose windows are shown on a device that several people share. */
#pragma once

#include "policy/state/state.h"

/* Whether the window, or the one that it belongs to, is kept from the current user. */
bool user_hides(const struct window *window);

/* Whether a permission that the package holds has to wait for this user's return. */
bool user_defers(const struct user *user, const struct package *package,
                 enum permission permission);
