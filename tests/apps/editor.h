/*
 * The same small editor in each toolkit, from editors/. Its page has a colour of its own, and its
 * title gives its name and its text, as in "gtk3[milk]".
 */
#pragma once

#include "tests/apps/program.h"

struct editor {
	const char *name;
	const char *command; /* takes the name and the colour */
	uint32_t paper;
	bool terminal; /* only the mouse selects in it */
};

extern const struct editor foot, gtk3, gtk4, qt6, sdl2, chromium, xterm, gtk3_on_x11;

/* Starts it, and waits until it has the keyboard and its page is on the screen. */
struct process *editor_open(const struct editor *editor);

/* Snaps it, which must have the keyboard, to the "Left" or "Right" half, and waits for that. */
void editor_snap(const struct editor *editor, const char *side);

/* Where its page is on the screen. */
struct fanlight_frame editor_page(const struct editor *editor);

/* Waits until it holds just this text. */
void editor_await(const struct editor *editor, const char *text);

/* Types into its empty page, and waits for the text to arrive. */
void editor_type(const struct editor *editor, const char *text);

/* Each is what the user would do in that editor. */
void editor_select_all(const struct editor *editor);
void editor_copy(const struct editor *editor);
void editor_paste(const struct editor *editor);
