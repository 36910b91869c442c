/* Runs the errands that going back or home leaves to the host: a key, a close or the shade. */
#pragma once

#include "compositor/server/server.h"

bool navigator_start(struct server *server);
