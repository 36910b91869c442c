/* The user's services: starts systemd's session target, and ends it and their environment with us.
 */
#pragma once

#include "compositor/server/server.h"

/* What the services have been told, to lead them to this session. */
#define SERVICES_VARIABLES \
	"DISPLAY", "FANLIGHT_SOCKET", "WAYLAND_DISPLAY", "XDG_CURRENT_DESKTOP", "XDG_SESSION_TYPE"

/* Call it once they have those. It does without systemd if there is none. */
void services_start(struct server *server);
