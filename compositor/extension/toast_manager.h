/* Serves fanlight-toast-v1. */
#pragma once

#include "compositor/server/server.h"

bool toast_manager_start(struct server *server);

/* Makes a fanlight_toast_v1 for the client of `factory`, whose toasts count against `package`. */
void toast_manager_create_toast(struct server *server, struct wl_resource *factory, uint32_t id,
                                const char *package, const struct user *user);
