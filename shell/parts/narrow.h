/* What changes on the displays that the compositor calls narrow, which are worked by finger. */
#pragma once

#include "client/views/fitting.h"
#include "shell/parts/shell.h"

/* Whether that display is one. For NULL, as for a window that may open anywhere, whether any is. */
bool narrow_holds(const struct shell *shell, const char *display);

/* The length of a side of something to click there, which is `usual` for a pointer. */
int narrow_target(const struct shell *shell, const char *display, int usual);
