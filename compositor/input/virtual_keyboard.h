/* Serves zwp_virtual_keyboard_v1 to holders of the input permission. */
#pragma once

#include "compositor/server.h"

bool virtual_keyboard_start(struct server *server);
