/*
 * The bar's buttons for the workspaces in use. They show once the user has left the first. Where
 * they do not fit, one button stands for them all and steps to the next.
 */
#pragma once

#include "shell/parts/shell.h"

/* Appends them to `bar`, which keeps the views. g_free() the result once those are gone. */
struct workspaces *workspaces_create(struct shell *shell, struct fanlight_view *bar);

/* Follows the shell's `workspaces`. */
void workspaces_update(struct workspaces *workspaces);
