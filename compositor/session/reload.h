/* Reads the config again when it is saved or `reload` is asked for, and signals `config`. */
#pragma once

#include "compositor/server/server.h"

/* Also gives the policy its settings. */
bool reload_start(struct server *server);
