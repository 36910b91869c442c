/*
 * Where the user chooses to type. The topmost focusable window has the keyboard, so a choice marks
 * those above as passed over, unless they are modal.
 */
#pragma once

#include "policy/state/state.h"

bool choice_is_possible(const struct window *window);

/* Whether touches outside the window go to it, as far as it reaches. */
bool choice_is_touch_modal(const struct window *window);

/* The user turns to this window, whose activity is in front by now. */
void choice_make(struct window *window);

/* The user turns to an activity, and so to the window in it that had the keyboard last. */
void choice_make_activity(struct token *activity);

/* An app chooses among the windows of one activity. What floats above that is left alone. */
void choice_make_within(struct window *window);

/* The window asks for the keyboard anew: it has appeared, or its flags for input have changed. */
void choice_renew(struct window *window);

/* A shy window takes neither the keyboard nor the front until it is chosen. */
void choice_set_shy(struct window *window, bool shy);
