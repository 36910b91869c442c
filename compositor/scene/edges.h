/*
 * Tells a software renderer what wlroots does not: pixman's, not to blend a stretched buffer's
 * edges with the void around it; and ours, that a buffer has been drawn into again.
 */
#pragma once

#include "compositor/server/server.h"

bool edges_start(struct server *server);
