/* Which display a window is on, and that display's size and scale. */
#pragma once

#include "client/views/object.h"

/* The displays are known after two round trips. */
bool metrics_start(struct fanlight_app *app);
