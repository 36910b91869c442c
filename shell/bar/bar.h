/* The status bar of one display. Its maker destroys it, before the app. */
#pragma once

#include "shell/parts/shell.h"

struct bar {
	struct shell *shell;
	const char *display;
	struct fanlight_view *view, *recording;
	struct battery_meter *battery;
	/* Each is NULL if it is turned off. */
	struct workspaces *workspaces;
	struct tabs *tabs;
	struct bell *bell;
	struct clock *clock;
	bool wants_keyboard;
};

/* It has the parts that the shell's features name at this moment. `display` must outlive it. */
struct bar *bar_create(struct shell *shell, const char *display);

void bar_destroy(struct bar *bar);

/* For the present size of text. With no display, that of the tallest bar. */
int bar_height(const struct shell *shell, const char *display);

/* Gives the keyboard to that display's bar, if it has one in view, or gives it back. */
void bar_toggle_keyboard(struct shell *shell, const char *display);
