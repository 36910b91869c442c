/* Ties each touchscreen, tablet and nested window's pointer to the output that it lies on. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "compositor/server/server.h"

/* As a device's `output_name`, or the `data` of a tablet, which has none: it spans all outputs. */
#define MAPPING_EVERYWHERE "*"

/* After devices_start(), which attaches them to its cursor. */
bool mapping_start(struct server *server);

/* Whether it is the panel of a laptop or a handheld. */
bool mapping_is_built_in(const struct wlr_output *output);
