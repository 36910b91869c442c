/* A thin bar that shows how far something has come. */
#pragma once

#include "shell/parts/shell.h"

/* It must stay where it is for as long as its view lives. */
struct progress {
	struct fanlight_view *view;
	int percent;
};

/* Appends it to `container`, which owns the view. It takes no room until it is set. */
void progress_add(struct progress *progress, struct fanlight_view *container);

/* Below 0 hides it. */
void progress_set(struct progress *progress, int percent);
