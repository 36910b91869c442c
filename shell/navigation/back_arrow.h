/* The arrow that comes in from the side with a finger, and lights up once lifting it goes back. */
#pragma once

#include "shell/parts/shell.h"

/* As in the back_swipe event. */
struct back_swipe {
	const char *display;
	bool from_right;
	int y;
	double progress;
	bool armed;
};

void back_arrow_show(struct shell *shell, struct back_swipe swipe);
void back_arrow_hide(struct shell *shell);
