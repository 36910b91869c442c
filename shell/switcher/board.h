/* The switcher's window: a sheet for Alt+Tab or the whole display for the overview, with tiles. */
#pragma once

#include "fanlight-shell-switcher-v1-client-protocol.h"
#include "shell/parts/shell.h"

/* What the compositor has said last. It outlives the board. */
struct listing {
	struct fanlight_shell_switcher_v1 *proxy;
	uint32_t mode; /* enum fanlight_shell_switcher_v1_mode */
	char *display;
	uint32_t *activities;
	uint8_t *workspaces;
	int count, selected;
};

/* NULL if it cannot be shown. */
struct board *board_create(struct shell *shell, const struct listing *listing);

void board_destroy(struct board *board);

/* Shows the page that the selection is on, and the activities as they are now. */
void board_update(struct board *board);
