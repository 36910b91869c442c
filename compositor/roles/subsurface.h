/* Offers subsurfaces, which wlroots serves, and limits how deeply they nest. */
#pragma once

#include "compositor/server/server.h"

bool subsurface_start(struct server *server);
