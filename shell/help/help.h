/* Asks the compositor for its keys when their list is wanted, and gives the first start's hint. */
#pragma once

#include "shell/parts/shell.h"

struct help *help_create(struct shell *shell);
void help_destroy(struct help *help);

/* Opens the list on a display, or closes it. */
void help_toggle(struct help *help, const char *display);
