/* Hands the shell the icons of tasks, one at a time, so that no app can flood it with them. */
#pragma once

#include "compositor/server/server.h"

/* Starts after the channel, so that the shell hears of a task before its icon. */
bool icons_start(struct server *server);

/* `shell` is a fanlight_shell_v1 that knows the tasks, or NULL. */
void icons_set_shell(struct server *server, struct wl_resource *shell);

/* The shell is ready for another. */
void icons_send_next(struct server *server);
