/* The control socket's `input` commands. Each becomes a script, and they play one at a time. */
#pragma once

#include "compositor/server/server.h"

bool injector_start(struct server *server);
