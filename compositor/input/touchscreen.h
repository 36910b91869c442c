/* Fingers on touchscreens. */
#pragma once

#include "compositor/server.h"

bool touchscreen_start(struct server *server);
