/* Tells the policy what manifests and the config's [grants] say about each package. */
#pragma once

#include "compositor/packages/catalog.h"
#include "compositor/server/server.h"

/* Sets `server->catalog`. A bad manifest is logged, and is no failure. */
bool presets_start(struct server *server);

/*
 * Reads the manifests again and takes [grants] from `server->options.config`, with effect at once.
 * A client that is connected keeps its package. False if memory is short.
 */
bool presets_reload(struct server *server);
