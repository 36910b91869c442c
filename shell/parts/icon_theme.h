/* Finds an icon's file by the Icon Theme Specification. */
#pragma once

/*
 * Reads the theme's index, and those of the themes that it inherits. An empty name is GTK's setting
 * or else Adwaita. `data_folders` are XDG's. A folder that is empty now is never searched.
 */
struct icon_theme *icon_theme_load(const char *name, char **data_folders);
void icon_theme_destroy(struct icon_theme *theme);

/* The best for `size` logical pixels, or else its symbolic form. A path to g_free(), or NULL. */
char *icon_theme_find(const struct icon_theme *theme, const char *icon, int size, int scale);
