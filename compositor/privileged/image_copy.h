/* Serves ext-image-copy-capture to holders of `capture`. wlroots' own cannot censor. */
#pragma once

#include "compositor/server/server.h"

bool image_copy_start(struct server *server);
