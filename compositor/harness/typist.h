/* Turns text and key names into the key presses that produce them. */
#pragma once

#include "compositor/harness/puppet.h"

/* These add to `script`, or return false with the cause in `error`. */

/* Characters that `layout` lacks make the script bring a keymap of its own. */
bool typist_type(struct puppet_script *script, struct xkb_keymap *layout, const char *text,
                 char *error, size_t size);

/* `keys` is like "ctrl+a Delete". */
bool typist_press(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                  char *error, size_t size);

/* The two halves of typist_press(). */
bool typist_hold(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                 char *error, size_t size);
bool typist_release(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                    char *error, size_t size);
