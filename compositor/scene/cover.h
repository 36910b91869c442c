/*
 * Takes the windows that others cover wholly out of the scene, which visits every node on each
 * change. The picture is the same, and they still take input.
 */
#pragma once

#include "compositor/server/server.h"

bool cover_start(struct server *server);
