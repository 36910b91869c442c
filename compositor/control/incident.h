/* Tells the log, and whoever follows the events, of what would otherwise look like a broken device.
 */
#pragma once

#include "compositor/server/server.h"
#include "policy/routing/touch.h"

/* From here on it tells of apps that stop responding, and that begin again. */
bool incident_start(struct server *server);

/* A press has reached nobody, as `route` says. Call it before the settle. */
void incident_touch_dropped(struct server *server, struct route route);

/* The user has chosen to close this client, which is about to be ended by force. */
void incident_app_closed(struct server *server, const struct client *client);
