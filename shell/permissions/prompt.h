/* The card that asks the user for a permission. It is `shell->prompt` while it is up. */
#pragma once

#include "shell/parts/shell.h"

/* Takes the place of any that is up. A question that cannot be shown is dismissed. */
void prompt_show(struct shell *shell, uint32_t id, const char *package, uint32_t permissions);

/* Takes the card down without an answer. Harmless if there is none. */
void prompt_close(struct shell *shell);
