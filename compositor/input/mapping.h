/* Ties each touchscreen, and each pointer of a nested window, to the output that it lies on. */
#pragma once

#include "compositor/server/server.h"

/* As a device's `output_name`: it spans all outputs. */
#define MAPPING_EVERYWHERE "*"

/* After devices_start(), which attaches them to its cursor. */
bool mapping_start(struct server *server);
