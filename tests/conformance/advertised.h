/* The globals that a client is offered. WLCS skips the tests of all others. */
#pragma once

#include <wayland-server-core.h>

/*
 * Reads the registry through `fd`, which it takes, while it runs the server's loop. It fills
 * `extensions` with WlcsExtensionDescriptor, for advertised_release() to free.
 */
void advertised_read(struct wl_array *extensions, struct wl_display *server, int fd);
void advertised_release(struct wl_array *extensions);
