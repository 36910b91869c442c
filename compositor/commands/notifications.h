/* The control socket's commands and events about notifications. */
#pragma once

#include "compositor/server/server.h"

bool notifications_start(struct server *server);
