/* Serves xdg-toplevel-icon, and sets `view.icon`. wlroots has a helper for it only from 0.19 on. */
#pragma once

#include "compositor/server/server.h"

bool toplevel_icon_start(struct server *server);
