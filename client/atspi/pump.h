/* Runs GLib's main context, which the bridge lives in, from an app's loop and only when it has
 * work. */
#pragma once

#include <fanlight/views.h>

/* NULL if there are no descriptors left. */
struct pump *pump_create(struct fanlight_app *app);

void pump_destroy(struct pump *pump);

/* Has the loop wait for what GLib waits for. Call it last in each turn. */
void pump_arm(struct pump *pump);
