/* The panel from which the user starts an application. Its maker destroys it, before the app. */
#pragma once

#include "shell/parts/shell.h"

/* It opens `top` pixels down the display. While closed it holds no views and no entries. */
struct launcher *launcher_create(struct shell *shell, const char *display, int top);

void launcher_destroy(struct launcher *launcher);

/* Reads the applications anew. Each does nothing if the launcher is in that state already. */
void launcher_open(struct launcher *launcher);
void launcher_close(struct launcher *launcher);

/* Opens it if it is closed and belongs to this display, and else closes it. */
void launcher_toggle(struct launcher *launcher, const char *display);
