/*
 * Choosing an activity from a list: step by step while a modifier is held, or in the overview.
 * Nothing moves until one is picked. Without a view of the list, each step is a task_cycle().
 */
#pragma once

#include "policy/state/state.h"

void switcher_set_view(struct policy *policy, bool has_view);

/* Selects the next activity of the workspace in the order of last use, or the one before. */
void switcher_step(struct policy *policy, bool backward);

/* From the first step until switcher_release() or switcher_cancel(), with a view or without. */
bool switcher_is_stepping(const struct policy *policy);

/* The user lets go of the modifier, which picks what the steps have selected. */
void switcher_release(struct policy *policy);

/* Whether there is a view, and neither the keyguard nor a prompt is in its way. */
bool switcher_may_open(const struct policy *policy);

/* Lists all of the user's activities, on a display or for NULL where the user is working. */
void switcher_open_overview(struct policy *policy, const struct display *display);

/* Moves the selection, and stops at either end. */
void switcher_move(struct policy *policy, int by);

/* NULL while it is closed or empty. */
struct window *switcher_selected(const struct policy *policy);

/* Whether it is open and lists this window's activity. Only such a one may have a preview. */
bool switcher_offers(const struct window *task);

/* Activates one that it offers, and closes. */
void switcher_pick(struct window *task);

/* Closes, and leaves the stack and the focus as they were before it opened. */
void switcher_cancel(struct policy *policy);

void switcher_settle(struct policy *policy);
