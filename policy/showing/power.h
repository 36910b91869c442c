/* When displays go off and on, and when an idle session locks. The host follows `display.off`. */
#pragma once

#include "policy/state/state.h"
#include "policy/vocabulary/schedule.h"

void power_enrol(struct window *window);

/* The window's client asks to keep the session from going idle, as keep_screen_on does. */
void power_set_inhibiting(struct window *window, bool inhibiting);

/* Whether a visible window keeps the session from going idle. */
bool power_is_held(const struct policy *policy);

/* Whether every display is off. */
bool power_is_asleep(const struct policy *policy);

void power_set_display(struct policy *policy, struct display *display, bool on);

/* Whether a display that is plugged in now starts off. */
bool power_is_dozing(const struct policy *policy);

/*
 * Switches a display as its hours begin and end, given the local minute of the week. With no
 * schedule, all hours are its own. Outside them, whatever lights it does so for a minute.
 */
void power_follow_schedule(struct policy *policy, struct display *display,
                           const struct schedule *schedule, int minute);

/* The user has done something. True if that has woken the displays, and must do nothing else. */
bool power_note_input(struct policy *policy, int64_t now);

/* The machine has slept, while the clock stood still. That counts toward the lock time-out. */
void power_note_sleep(struct policy *policy, int64_t duration);

/* From when the session counts as idle, unless input comes first. May be past, or TIME_NEVER. */
int64_t power_idle_from(const struct policy *policy);

/* True once each time that the lock time-out has run out. The host then locks in its own way. */
bool power_take_lock_request(struct policy *policy);

void power_settle(struct policy *policy, int64_t now);
int64_t power_deadline(const struct policy *policy);
