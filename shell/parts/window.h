/* Shows views as the shell's windows. */
#pragma once

#include "shell/parts/shell.h"

/* Placed against the whole display, which is a wl_output's name, or NULL for where the user is. */
struct fanlight_params window_params(enum fanlight_type type, const char *display);

/* Adds the window, and logs a refusal. */
bool window_add(struct fanlight_view *view, const char *title,
                const struct fanlight_params *params);
