/* The bar's bell: how many notifications wait, and the way into the shade. */
#pragma once

#include "shell/parts/shell.h"

/*
 * Appends its view to `container`, which keeps that. `display` must outlive it. With none, it is a
 * mere sign and no button.
 */
struct bell *bell_create(struct shell *shell, struct fanlight_view *container, int height,
                         const char *display);
void bell_destroy(struct bell *bell);
