/*
 * wlroots waits for the X server without a time limit, and serves its events for as long as they
 * keep coming. This ends an X server that holds the event loop in either way.
 */
#pragma once

#include "compositor/server/server.h"

struct x11_watchdog;

/* It lasts as long as the server. NULL on failure. */
struct x11_watchdog *x11_watchdog_create(struct server *server);

/* `fd` is the window manager's connection. It is watched until the event loop is idle again. */
void x11_watchdog_watch(struct x11_watchdog *watchdog, int fd);
