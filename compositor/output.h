/* Screens: draws the scene on each, and keeps the policy's displays equal to their layout. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "compositor/server.h"

/* Lives as long as its wlr_output, whose `data` it is. */
struct output {
	struct server *server;
	struct wl_list link; /* server.outputs */
	struct wlr_output *wlr;
	struct wlr_scene_output *scene;
	struct wlr_scene_rect *background;
	struct display *display; /* NULL while it is not in the layout */
	struct hook hooks[3];
};

bool output_start(struct server *server);

/* The output in the layout with this name, or the first for NULL. NULL if there is none. */
struct output *output_find(struct server *server, const char *name);
