/* Title bars, edges and shadows for the windows that draw none themselves. */
#pragma once

#include "shell/parts/shell.h"

/* Adds or updates the caption of the window that has this token. */
void captions_set(struct shell *shell, const char *token, int height, const char *title,
                  uint32_t state);

void captions_remove(struct shell *shell, const char *token);
void captions_remove_all(struct shell *shell);
