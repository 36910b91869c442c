/* Fingers on touchscreens. */
#pragma once

#include "compositor/server/server.h"

bool touchscreen_start(struct server *server);
