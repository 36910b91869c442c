/* The bar along the bottom of a display: a handle for the gestures, or three buttons. */
#pragma once

#include "shell/parts/shell.h"

#define NAVIGATION_BAR_FEATURES \
	(FANLIGHT_SHELL_V1_FEATURE_GESTURES | FANLIGHT_SHELL_V1_FEATURE_BUTTONS)

/* `display` must outlive it. */
struct navigation_bar *navigation_bar_create(struct shell *shell, const char *display);

void navigation_bar_destroy(struct navigation_bar *bar);
