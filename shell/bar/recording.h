/* The bar's mark while an app captures the screen: who does, and a button to stop that. */
#pragma once

#include "shell/parts/shell.h"

/* Makes a row show the shell's `recorder`, or hides it if there is none. */
void recording_show(struct shell *shell, struct fanlight_view *row, bool narrow);
