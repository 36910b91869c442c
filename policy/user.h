/* Whose windows are shown on a device that several people share. */
#pragma once

#include "policy/model.h"

/* Whether the window, or the one that it belongs to, is kept from the current user. */
bool user_hides(const struct window *window);

/* Whether a permission that the package holds has to wait for this user's return. */
bool user_defers(const struct user *user, const struct package *package,
                 enum permission permission);

/* Drops the toasts of the user who leaves. False if `user` is the current one already. */
bool user_switch(struct policy *policy, const struct user *user);
