/* Tablets and their pens, each of which works the pointer while it is near. */
#pragma once

#include "compositor/server/server.h"

bool pen_start(struct server *server);
