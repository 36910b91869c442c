/*
 * Passes a touchpad's swipes, pinches and holds on to the surface under the pointer, but for the
 * swipes that open and close the overview.
 */
#pragma once

#include "compositor/server/server.h"

bool touchpad_start(struct server *server);
