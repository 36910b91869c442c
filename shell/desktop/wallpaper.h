/* The window behind all others on one display. Its maker destroys it, before the app. */
#pragma once

#include "shell/parts/shell.h"

/* `background` is a path, #RRGGBB, or empty for the default, which also replaces a bad one. */
struct wallpaper *wallpaper_create(struct shell *shell, const char *display,
                                   const char *background);

/* The calm screen, which has `text` in its middle, and a plainer default. */
struct wallpaper *wallpaper_create_calm(struct shell *shell, const char *display,
                                        const char *background, const char *text);

void wallpaper_destroy(struct wallpaper *wallpaper);
