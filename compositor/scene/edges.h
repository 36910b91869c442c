/* Keeps the software renderer from blending a stretched buffer's edges with the void around it. */
#pragma once

#include "compositor/server/server.h"

bool edges_start(struct server *server);
