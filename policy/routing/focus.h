/* Who gets the keyboard, and which activity is in front. */
#pragma once

#include "policy/state/state.h"

/* The user has touched the window. Nothing else takes the keyboard from a locker. */
void focus_follow_touch(struct window *window);

/* For when the window that was touched covers the whole lock. */
void focus_return_to_locker(struct policy *policy);

/* Brings `focus` and `front_activity` up to date. */
void focus_settle(struct policy *policy);
