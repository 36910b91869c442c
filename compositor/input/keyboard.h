/* Keyboards: their keymap, their keys, and the focus that the policy chose. */
#pragma once

#include "compositor/server/server.h"

bool keyboard_start(struct server *server);
