/* Screens: draws the scene on each, powers it, and keeps the policy's displays equal to them. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "compositor/server/server.h"

/* As an x: to the right of the other outputs. */
#define OUTPUT_ANYWHERE LIMIT_COORDINATE

/* Lives as long as its wlr_output, whose `data` it is. output_configure() puts it to use. */
struct output {
	struct server *server;
	struct wl_list link; /* server.outputs */
	struct wlr_output *wlr;
	struct wlr_scene_output *scene;
	struct wlr_scene_rect *background;
	struct wlr_scene_rect *blind; /* covers it while it is off */
	struct display *display; /* NULL while it is not in the layout */
	struct output_memory *memory; /* output_settings.c's */
	bool private; /* its next display will be */
	bool listed_as_on; /* to the tools that manage outputs */
	struct hook hooks[3];
};

bool output_start(struct server *server);

/* The output in the layout with this name, or for NULL the default display's. May be NULL. */
struct output *output_find(struct server *server, const char *name);

/* Whether output_configure() would work. */
bool output_test(struct output *output, const struct wlr_output_state *state, int x, int y);

/* Commits the state, and puts the output at x, y in the layout or, if disabled, out of it. */
bool output_configure(struct output *output, const struct wlr_output_state *state, int x, int y);
