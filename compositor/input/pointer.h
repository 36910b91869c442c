/* Mice and touchpads: hovering, pressing, scrolling and the cursor's image. */
#pragma once

#include "compositor/server/server.h"

bool pointer_start(struct server *server);
