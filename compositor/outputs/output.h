/* Screens: draws the scene on each, powers it, and keeps the policy's displays equal to them. */
#pragma once

#include <wlr/types/wlr_output.h>

#include "compositor/outputs/retry.h"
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
	struct output *source; /* mirror.c's: whose picture it shows in place of a display, or NULL */
	struct wlr_scene_output *reflection; /* mirror.c's: that picture */
	struct retry retry; /* of a frame, or of going on or off */
	struct output_memory *memory; /* output_settings.c's */
	struct {
		struct rect bounds, extent;
	} x11; /* x11_screen.c's: what Xwayland was last told */
	bool private; /* its next display will be */
	bool may_tear;
	bool pending; /* it could not be set up, and that will be tried again */
	bool listed_as_on; /* to the tools that manage outputs */
	struct hook hooks[3];
};

bool output_start(struct server *server);

/* The output in the layout with this name, or for NULL the default display's. May be NULL. */
struct output *output_find(struct server *server, const char *name);

/* Whether it is on, as a display or as a mirror, even if it is powered down for now. */
bool output_is_in_use(const struct output *output);

/* Whether it shows our picture now. */
bool output_is_lit(const struct output *output);

/* Draws all of it anew. */
void output_redraw(struct output *output);

/* Whether the numbers are within the limits. The device may still refuse them. */
bool output_is_sane(const struct wlr_output_state *state, int x, int y);

/* Follows a commit: puts it at x, y in the layout or, if it is disabled or a mirror, out of it. */
bool output_place(struct output *output, int x, int y);

/* Commits the state, if the device takes it, and places the output. */
bool output_configure(struct output *output, const struct wlr_output_state *state, int x, int y);

/* What the renderer draws into for this output. NULL on failure. */
const struct wlr_drm_format *output_render_format(struct output *output);
