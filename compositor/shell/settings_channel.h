/* The part of the shell's protocol that tells it what the config asks of it. */
#pragma once

#include "compositor/server/server.h"

void settings_channel_send(const struct server *server, struct wl_resource *shell);
