/* What the user does with whole activities: bring one back, put one away, or step through them. */
#pragma once

#include "policy/state/state.h"

/* Whether a task bar lists the window, in the name of its activity. */
bool task_is_listed(const struct window *window);

/* Whether the package may know which tasks there are. One that shares a window must find it. */
bool task_may_list(const struct package *package);

/* Whether it may read this one's title and app id too. A secure window keeps them from captures. */
bool task_is_named_to(const struct window *task, const struct package *package);

/* Brings an activity to the front, also from being minimized. The user goes to its workspace. */
void task_bring_forward(struct token *activity);

/* The same by the user, who wants to type there too. */
void task_activate(struct token *activity);

/* As placement_request(), from a task bar. A minimized task that enters a mode comes back. */
void task_request_mode(struct window *task, enum window_mode mode, bool on);

/* Does nothing in single mode, where nothing could bring it back. */
void task_minimize(struct token *activity);

/*
 * Minimizes all activities in view but the pinned ones, in single mode too. They keep their order
 * for the overview. Does nothing under the keyguard, or in a locked kiosk.
 */
void task_go_home(struct policy *policy);

/* Whether Alt+Tab comes to the window, in the name of its activity. */
bool task_is_choice(const struct window *window);

/*
 * Brings the next activity in the order of last use to the front, or with `backward` the one
 * before. Until task_end_cycle(), each step first puts the last one back where it was.
 */
void task_cycle(struct policy *policy, bool backward);
void task_end_cycle(struct policy *policy);

/* Ends it with the stack and the focus as they were before the first step. */
void task_cancel_cycle(struct policy *policy);

/* In single mode, the first window of each activity fills its display. */
void task_set_single(struct policy *policy, bool single);

/* The top-level application window that a command from the keyboard is about, or NULL. */
struct window *task_current(const struct policy *policy);
