/* What is always there: each display's wallpaper, home and bar, and the activities that bars list.
 */
#pragma once

#include "shell/parts/shell.h"

/* It owns the shell's `displays` and `activities`, and is configured before it gets any. */
struct desktop *desktop_create(struct shell *shell);

void desktop_destroy(struct desktop *desktop);

/* Follows the shell's features. A part whose settings are the same stays as it is. */
void desktop_configure(struct desktop *desktop, const char *background);

/* A display is new, or has changed. */
void desktop_set_display(struct desktop *desktop, const char *name, bool narrow);
void desktop_remove_display(struct desktop *desktop, const char *name);

/* As in the event of that name. */
void desktop_set_calm_screen(struct desktop *desktop, const char *name, const char *background,
                             const char *text);

/* `state` is an enum fanlight_shell_v1_keyguard_state. */
void desktop_set_keyguard(struct desktop *desktop, uint32_t state, const char *token);

void desktop_set_activity(struct desktop *desktop, uint32_t id, const char *name,
                          const char *app_id, const char *package, uint32_t state);
void desktop_set_icon(struct desktop *desktop, uint32_t id, cairo_surface_t *icon);
void desktop_remove_activity(struct desktop *desktop, uint32_t id);

/* `package` may be NULL. */
void desktop_set_recorder(struct desktop *desktop, const char *package, uint32_t others);

/* As in the event of that name. */
void desktop_set_workspaces(struct desktop *desktop, uint32_t current, uint32_t used,
                            uint32_t calling);
