/* The key that is bound to `power`: times its presses, locks, and opens the power menu. */
#pragma once

#include "compositor/seat/seat.h"

/* Sets `seat->power_button`. */
bool power_button_start(struct server *server);

/*
 * Sees each press first. It takes that key's and, while that has turned the screen off, those of
 * the media keys, which then work without waking it.
 */
bool power_button_press(struct power_button *button, struct wlr_keyboard *keyboard,
                        uint32_t keycode);
void power_button_release(struct power_button *button, uint32_t keycode);
