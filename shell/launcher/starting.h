/* Launches programs, and shows a card for each until the compositor takes that away. */
#pragma once

#include "shell/parts/entries.h"
#include "shell/parts/shell.h"

/*
 * `display` is a wl_output's name. On a narrow one, an app that runs comes to the front instead.
 * Nothing of `entry` is kept.
 */
void starting_launch(struct shell *shell, const struct entry *entry, const char *display);

/* Removes the cards that are left. */
void starting_close_all(struct shell *shell);

/* For an activity that has just opened in front: its entry's id, to g_free(), or NULL. */
char *starting_take_entry(struct shell *shell);
