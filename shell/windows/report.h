/* The dialog that offers to wait for an app that is not responding, or to close it. */
#pragma once

#include "shell/parts/shell.h"

/* It takes the place of the one that is showing, as the shell's `report`. */
void report_show(struct shell *shell, uint32_t id, const char *title, const char *package);

void report_close(struct shell *shell);
