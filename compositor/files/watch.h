/* Notices when a file is saved, however an editor does that, and even if it is not there yet. */
#pragma once

#include <wayland-server-core.h>

struct watch;

/* `path` must outlive the watch. NULL, with errno set, if the kernel has no watch to spare. */
struct watch *watch_create(struct wl_event_loop *loop, const char *path, void (*saved)(void *data),
                           void *data);

/* Takes NULL. */
void watch_destroy(struct watch *watch);
