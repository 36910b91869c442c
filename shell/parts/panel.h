/*
 * A sheet that opens below the bar and has the keyboard, such as the launcher. One is open at a
 * time. Escape, a touch outside, the keyguard and a prompt each close it.
 */
#pragma once

#include "shell/parts/shell.h"

struct panel_kind {
	const char *title; /* of the window; marked with N_() */
	int width; /* on a display that has room for it */
	uint32_t gravity; /* the side of the display, or its centre */
	/* Fills the sheet, a vertical linear view, and returns the content that the others get. */
	void *(*open)(struct shell *shell, struct fanlight_view *sheet, const char *display);
	/* The sheet's views are gone by then. */
	void (*close)(void *content);
	/* Gets the keys that no view has used, and returns whether it uses this one. May be NULL. */
	bool (*key)(void *content, const struct fanlight_key *key);
};

/* Closes the one that is open. Unless that was this kind on this display, it opens this. */
void panel_toggle(struct shell *shell, const struct panel_kind *kind, const char *display);

void panel_close(struct shell *shell);

/* What open() returned, or NULL if no panel of this kind is open. */
void *panel_content(const struct shell *shell, const struct panel_kind *kind);
