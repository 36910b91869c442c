/* Serves xdg-dialog, by which a toolkit says that a dialog is modal. */
#pragma once

#include "compositor/server/server.h"

bool dialog_start(struct server *server);
