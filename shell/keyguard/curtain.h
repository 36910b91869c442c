/* What the shell hangs over a display: its own keyguard, or the notice that a locker has gone. */
#pragma once

#include "shell/parts/shell.h"

/* Each adds a window with the keyguard's token. The compositor removes that when it is over. */
struct curtain *curtain_create(struct shell *shell, const char *display, const char *token);
struct curtain *curtain_create_notice(struct shell *shell, const char *display, const char *token);

void curtain_destroy(struct curtain *curtain);
