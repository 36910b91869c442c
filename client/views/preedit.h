/* Shows the text that an input method is composing, at the caret and on top of the views. */
#pragma once

#include "client/views/view.h"

/*
 * `text` is valid UTF-8, and empty for none. From `begin` to `end` is its cursor, at characters'
 * starts, or -1 for none. This calls the program, which may close the window.
 */
void preedit_set(struct tree *tree, struct fanlight_view *caret, const char *text, int begin,
                 int end);

/* Follows the caret, once the views are laid out. */
void preedit_place(struct tree *tree);

/* `cr` has its origin at the corner of the box, and is clipped to that. */
void preedit_draw(const struct preedit *preedit, cairo_t *cr);
