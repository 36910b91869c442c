/* Follows org.a11y.Status on the session bus: whether anything wants to read the screen. */
#pragma once

#include <fanlight/views.h>

typedef void (*a11y_status_func)(void *data, bool enabled);

/* Calls back with each answer, changed or not. It never starts the service. NULL without a bus. */
struct a11y_status *a11y_status_create(struct fanlight_app *app, a11y_status_func func, void *data);

void a11y_status_destroy(struct a11y_status *status);
