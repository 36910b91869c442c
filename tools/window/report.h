/* Prints the events of fanlight-window, one flushed line of JSON each. */
#pragma once

#include <fanlight/fanlight.h>

#include "client/plain/seat.h"

/* An event with no fields. */
void report_event(const char *name);

/* `held` is the token that the window was added with, printed under `held_key` unless NULL. */
void report_added(const char *token, const char *held_key, const char *held);
void report_refusal(const char *name, const struct fanlight_error *error);
void report_removed(enum fanlight_removal cause);
void report_cancelled(enum fanlight_toast_cause cause);

void report_frame(const struct fanlight_frame *frame);
void report_insets(const struct fanlight_insets *insets);
void report_visibility(enum fanlight_hidden_by hidden_by);
void report_focus(bool focused);

void report_press(const struct fanlight_gesture *gesture, const struct plain_seat_contact *contact);
void report_outside(double x, double y);
void report_key(xkb_keysym_t keysym, const char *text);
