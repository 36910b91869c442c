/* Serves wlr-screencopy to holders of `capture`, from the censored picture of capture.h. */
#pragma once

#include "compositor/server/server.h"

bool screencopy_start(struct server *server);
