/* Logs what the config says to no effect, when the session starts and after each reload. */
#pragma once

#include "compositor/server/server.h"

/* Once the back end has found its outputs. */
bool review_start(struct server *server);

/* Shows a message that starts with a file's path as a toast, without the folders. */
void review_show(struct server *server, const char *message);
