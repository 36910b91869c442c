/* The commands that list the users, and switch between them. */
#pragma once

#include "compositor/server/server.h"

bool users_start(struct server *server);
