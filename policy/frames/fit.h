/*
 * In single mode, an app that will not take the size of its display is scaled to fit that, and so
 * is a dialog that is too large. desktop/misfit.h finds out which will not.
 */
#pragma once

#include "policy/state/state.h"

/* A frame, and the size that the client should draw at for it. */
struct layout {
	struct rect frame;
	int asked_width, asked_height;
};

/* Changes the layout that a window would have in `area`, and says how it is scaled into that. */
struct fit fit_apply(const struct window *window, struct rect area, struct layout *layout);

/* Whether it is a window of the kind that is scaled, with a size other than it is asked for. */
bool fit_is_amiss(const struct window *window);

void fit_enrol(struct window *window);
