/* Who may use the input method, and when and how high its windows are shown. */
#pragma once

#include "policy/state/state.h"

void input_method_enrol(struct window *window);

/* The window that the input method may type into, or NULL. */
struct window *input_method_target(const struct policy *policy);

/* The target, unless it is guarded: the window whose text fields count. */
struct window *input_method_recipient(const struct policy *policy);

/* Whether it may hear the keys and read the text of that window. A session lock's it may not. */
bool input_method_may_overhear(const struct policy *policy);

/* For a popup of this size at a text cursor of `target`, which is given in screen coordinates. */
struct params input_method_popup_params(const struct window *target, struct rect cursor, int width,
                                        int height);

/*
 * Says that the window's text field is active, with its cursor's lower end this far below the top
 * of the frame or at CURSOR_UNKNOWN, or with 0 that none is.
 */
void input_method_set_cursor(struct window *window, int bottom);

/*
 * Puts the on-screen keyboard away, and returns whether one was up. It may show again once the
 * focus moves, a field becomes active, or input_method_recall() says that the window was tapped.
 */
bool input_method_dismiss(struct policy *policy);
void input_method_recall(const struct window *window);

/* Whether it is one of the input method's windows, and is not wanted now. */
bool input_method_hides(const struct window *window);

/* Once the keyboard is in its place: pans a window whose cursor resizing has not brought out. */
void input_method_reveal(struct policy *policy, int64_t now);
int64_t input_method_deadline(const struct policy *policy);

/* Whether the user has touched a session lock, which then has a password field in any case. */
bool input_method_serves_locker(const struct policy *policy);

/* Follows the focus. It may move windows, and make visibility stale. */
void input_method_settle(struct policy *policy);

/*
 * Once the stack has settled: a dialog or a panel that has nothing to do with the keyboard, and so
 * makes no room for it, covers it if it lies above the window that is typed in.
 */
void input_method_tuck(struct policy *policy);
