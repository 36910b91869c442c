/* When displays go off and on, and when an idle session locks. The host follows `display.off`. */
#pragma once

#include "policy/state/state.h"

void power_enrol(struct window *window);

/* The window's client asks to keep the session from going idle, as keep_screen_on does. */
void power_set_inhibiting(struct window *window, bool inhibiting);

/* Whether a visible window keeps the session from going idle. */
bool power_is_held(const struct policy *policy);

/* Whether every display is off. */
bool power_is_asleep(const struct policy *policy);

void power_set_display(struct policy *policy, struct display *display, bool on);

/* The user has done something. True if that has woken the displays, and must do nothing else. */
bool power_note_input(struct policy *policy, int64_t now);

/* True once each time that the lock time-out has run out. The host then locks in its own way. */
bool power_take_lock_request(struct policy *policy);

void power_settle(struct policy *policy, int64_t now);
int64_t power_deadline(const struct policy *policy);
