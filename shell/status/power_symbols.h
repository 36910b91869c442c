/* The symbols of the power menu, as lines within 10 of the origin. */
#pragma once

#include "shell/parts/shell.h"
#include "shell/status/power_action.h"

void power_symbols_trace_warning(cairo_t *cr);

/* Appends a view of the given size, with the action's symbol in its middle, to `container`. */
struct fanlight_view *power_symbols_add(struct fanlight_view *container, enum power_action action,
                                        int width, int height);

/* The symbol on a disc, as an icon. The caller destroys it. */
cairo_surface_t *power_symbols_create_icon(enum power_action action);
