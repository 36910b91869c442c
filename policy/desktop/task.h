/* What the user does with whole activities: bring one back, put one away, or step through them. */
#pragma once

#include "policy/state/state.h"

/* Whether a task bar lists the window, in the name of its activity. */
bool desk_is_task(const struct window *window);

/* Brings an activity to the front, also from being minimized. */
void desk_activate(struct token *activity);

/* As placement_request(), from a task bar. A minimized task that enters a mode comes back. */
void desk_request_mode(struct window *task, enum window_mode mode, bool on);

/* Does nothing in single mode, where nothing could bring it back. */
void desk_minimize(struct token *activity);

/*
 * Brings the next activity in the order of last use to the front, or with `backward` the one
 * before. Until desk_end_cycle(), each step first puts the last one back where it was.
 */
void desk_cycle(struct policy *policy, bool backward);
void desk_end_cycle(struct policy *policy);

/* In single mode, the first window of each activity fills its display. */
void desk_set_single(struct policy *policy, bool single);

/* The top-level application window that a command from the keyboard is about, or NULL. */
struct window *desk_current(const struct policy *policy);
