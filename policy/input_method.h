/* Who may use the input method, and when and how high its windows are shown. */
#pragma once

#include "policy/model.h"

void input_method_enrol(struct window *window);

/* The window that the input method may type into, or NULL. */
struct window *input_method_target(const struct policy *policy);

/*
 * Says that the window's text field is active, with its cursor's lower end this far below the top
 * of the frame, or with 0 that none is.
 */
void input_method_set_cursor(struct window *window, int bottom);

/* Follows the focus. It may move windows, and make visibility stale. */
void input_method_settle(struct policy *policy);
