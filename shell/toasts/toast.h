/* Draws the text toast whose turn it is. The compositor takes its window away in time. */
#pragma once

#include "shell/parts/shell.h"

struct toast *toast_create(struct shell *shell);
void toast_destroy(struct toast *toast);

/* With the token of the toast that is showing, this changes its text. */
void toast_show(struct toast *toast, const char *token, const char *package, const char *text);

/* Gives the one that is showing a bar. Below 0 it has none. */
void toast_set_progress(struct toast *toast, int percent);
