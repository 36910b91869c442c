/* The part of the shell's protocol that is about the navigation bar and the back swipe. */
#pragma once

#include "compositor/server/server.h"

/* What the shell has last heard. It starts zeroed. */
struct told_swipe {
	bool shown, armed;
	int depth;
};

/* A set of enum fanlight_shell_v1_feature. */
uint32_t navigation_channel_features(const struct server *server);

/* The user has pressed one of the buttons on a display, which may have gone. It settles. */
void navigation_channel_press(struct server *server, uint32_t way, const char *display_name);

/* Sends what has changed. */
void navigation_channel_tell(const struct server *server, struct wl_resource *shell,
                             struct told_swipe *told);
