/* Passes a touchpad's swipes, pinches and holds on to the surface under the pointer. */
#pragma once

#include "compositor/server/server.h"

bool touchpad_start(struct server *server);
