/* Serves zwlr_virtual_pointer_v1 to holders of the input permission. */
#pragma once

#include "compositor/server/server.h"

bool virtual_pointer_start(struct server *server);
