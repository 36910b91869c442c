/* What is shown, and who gets the keyboard, while a session lock or the shell's curtain is up. */
#pragma once

#include "policy/state/state.h"

/* While it is, the clipboard is shut, and no client may manage others' windows. */
static inline bool keyguard_is_up(const struct policy *policy)
{
	return policy->keyguard.token;
}

/* Whether it is a window of the keyguard itself. Its token stands in for any permission. */
static inline bool keyguard_owns(const struct window *window)
{
	return window->token == window->policy->keyguard.token && window->params.type == TYPE_KEYGUARD;
}

bool keyguard_hides(const struct window *window);

/* False for a window that must not take the keyboard from the locker. */
bool keyguard_lets_focus(const struct window *window);

/* False for a package whose virtual keyboards and pointers must not act, as on a password. */
bool keyguard_lets_inject(const struct package *package);

/*
 * Lifts what may be shown above the keyguard, and lowers the rest. Returns whether an activity in
 * front asks to dismiss it.
 */
bool keyguard_arrange(struct policy *policy);
