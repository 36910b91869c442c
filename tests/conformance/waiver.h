/*
 * Many of WLCS's tests attach a buffer without the first commit, or before they ack a configure.
 * The protocols forbid that, and wlroots disconnects them before Fanlight hears of it. This makes
 * the commit and stands in for the ack, so that those tests get as far as what they are about.
 */
#pragma once

#include <wayland-server-core.h>

/* The waiver lasts until the caller destroys the logger. */
struct wl_protocol_logger *waiver_grant(struct wl_display *display);
