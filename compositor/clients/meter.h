/* Measures each client's objects and time, and the descriptors left, for policy/budget.h. */
#pragma once

#include "compositor/server/server.h"

bool meter_start(struct server *server);

/* Adds to the objects of the resource's client, or takes from them. Too many cut it off. */
void meter_count(struct wl_resource *resource, int objects);
