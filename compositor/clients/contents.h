/* Measures the memory that clients make their objects hold, and counts it as more objects. */
#pragma once

#include "compositor/server/server.h"

bool contents_start(struct server *server);
