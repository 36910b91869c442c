/* `fanlightctl window ID ACTION`, whose further arguments depend on the action. */
#pragma once

#include "tools/ctl/command.h"

#define WINDOW_ACTIONS \
	"focus|close|minimize|maximize|fullscreen|restore|pin|unpin|move|resize|display|secure|alpha|" \
	"workspace"

/* Replaces the members "first" and "second" by those that the action takes. */
bool window_check(struct json_object *arguments);
