/* The shade of a narrow display. It also has the buttons that the bar has no room for there. */
#pragma once

#include "shell/parts/shell.h"

/* Opens the shade that suits the display, if the features leave one, or closes it. */
void drawer_toggle(struct shell *shell, const char *display);
