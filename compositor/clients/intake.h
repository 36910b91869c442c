/* Stops and resumes the reading of one client's requests, which wait in its socket meanwhile. */
#pragma once

#include <wayland-server-core.h>

/*
 * It still gets its events, and its hanging up is still seen. libwayland resumes by itself if the
 * client lets those events pile up, and without /proc nothing stops.
 */
void intake_set(struct wl_client *client, bool reading);
