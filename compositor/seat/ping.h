/* Follows input with an xdg_wm_base ping, and tells the policy of the question and the answer. */
#pragma once

#include <wlr/types/wlr_compositor.h>

#include "compositor/server/server.h"

bool ping_start(struct server *server);

/* Asks the surface's client whether it still responds. */
void ping_ask(struct server *server, struct wlr_surface *surface);

/* Says that the surface, which may be NULL, has been sent a press, a release, a key or a scroll. */
void ping_note_input(struct server *server, struct wlr_surface *surface);

/* The same for a key, which an activity that has yet to draw has to answer for too. */
void ping_note_key(struct server *server, struct wlr_surface *surface);
