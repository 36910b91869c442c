/* Where the cutout of an output's panel lies on its display. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "policy/base/rect.h"

/* Takes it in the panel's own pixels, and turns and scales it as the output is now. */
struct insets cutout_on_display(struct insets cutout, const struct wlr_output *output);
