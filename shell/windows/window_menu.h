/*
 * The window menu. It knows nothing of its window but the state of its switches, so a capture of it
 * gives nothing away. The arguments are those of the protocol's events.
 */
#pragma once

#include "shell/parts/shell.h"

struct window_menu_state {
	uint32_t offered, on, opacity, stored;
};

/* Becomes the shell's `window_menu`, which shows once it has a state. */
void window_menu_open(struct shell *shell, uint32_t id, const char *display, int x, int y, int room,
                      const char *home);

void window_menu_update(struct shell *shell, struct window_menu_state state);
void window_menu_close(struct shell *shell);
