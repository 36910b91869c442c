/* Follows fanlight-shell-switcher-v1, and shows Alt+Tab and the overview when it says so. */
#pragma once

#include "shell/parts/shell.h"

struct switcher *switcher_create(struct shell *shell);

void switcher_destroy(struct switcher *switcher);

/* Asks for the overview. */
void switcher_open(struct switcher *switcher, const char *display);

/* An activity has changed or gone. */
void switcher_update(struct switcher *switcher);
