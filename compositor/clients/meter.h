/* Measures each client's objects and time, and the descriptors left, for policy/budget.h. */
#pragma once

#include "compositor/server/server.h"

bool meter_start(struct server *server);
