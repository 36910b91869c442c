/* Saves a picture of the display in use among the user's pictures, and says where in a toast. */
#pragma once

#include "compositor/server/server.h"

/* fanlightctl writes the file, so that nothing waits for that. The caller settles. */
void screenshot_save(struct server *server);
