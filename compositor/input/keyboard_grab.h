/*
 * The input method's hold on the keys. While a text field is active it gets them first, and sends
 * back through a virtual keyboard those that it has no use for.
 */
#pragma once

#include "compositor/seat/seat.h"

/* Sets `seat->grab`. */
bool keyboard_grab_start(struct server *server);

/* Makes a grab that hears nothing yet, or returns NULL. The caller may put its link in a list. */
struct wl_resource *keyboard_grab_create(struct seat *seat, struct wl_client *client, uint32_t id);

/* Makes this the grab in force until it is destroyed, or with NULL ends the one that is. */
void keyboard_grab_set(struct seat *seat, struct wl_resource *resource);

/* These return whether the grab has taken the event. A release goes where its press went. */
bool keyboard_grab_take_key(struct seat *seat, struct wlr_keyboard *keyboard,
                            const struct wlr_keyboard_key_event *event);
bool keyboard_grab_take_modifiers(struct seat *seat, struct wlr_keyboard *keyboard);
