/* Turns an input method's text into key presses, for a locker that has no text field. */
#pragma once

#include "compositor/seat/seat.h"

/* Of one text. The rest is dropped. */
#define KEYSTROKES_LIMIT 200

/* Only the client with the keyboard's focus hears of the keys, or of the keymap that they need. */
void keystrokes_send(struct seat *seat, const char *text);
