/*
 * input-method-v2: relays between the active text field and the seat's input method, which is the
 * first of the current user's to hold the system permission.
 */
#pragma once

#include "compositor/server/server.h"

bool input_method_start(struct server *server);
