/* Home on a narrow display: the installed apps, above the wallpaper and behind the activities. */
#pragma once

#include "shell/parts/shell.h"

/* Make it after the display's wallpaper, so that it lies on top. `display` must outlive it. */
struct app_grid *app_grid_create(struct shell *shell, const char *display);

void app_grid_destroy(struct app_grid *grid);

/* The curtain shows the wallpaper through it, and must not show the grid. */
void app_grid_set_visible(struct app_grid *grid, bool visible);
