/* Data that passes between clients: the clipboard, the primary selection, and drag and drop. */
#pragma once

#include "compositor/server/server.h"

bool clipboard_start(struct server *server);
