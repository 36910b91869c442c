/* Serves xdg-shell's popups. One is part of its parent's window, and unknown to the policy. */
#pragma once

#include "compositor/server.h"

bool popup_start(struct server *server);
