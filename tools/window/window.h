/* The life of fanlight-window's one window: getting its token, the add, and its events. */
#pragma once

#include "client/plain/seat.h"
#include "client/plain/toplevel.h"
#include "tools/window/drag.h"
#include "tools/window/options.h"
#include "tools/window/paint.h"

struct window {
	const struct options *options;
	struct wl_display *display;
	struct plain_globals globals;
	struct plain_seat seat;
	struct plain_toplevel toplevel;
	struct paint paint;

	struct fanlight *fanlight;
	struct fanlight_token *token;
	struct fanlight_toast *toast;
	struct fanlight_window *handle;
	struct fanlight_params params;
	char *toast_token;

	struct fanlight_gesture gesture; /* the latest, which gives a press its screen coordinates */
	struct drag drag;
	struct wl_callback *first_frame;
	bool announced; /* `added` has been printed */

	bool ended;
	int status; /* to exit with */
};

/*
 * The caller keeps both arguments, dispatches the display until `ended`, which may be at once, and
 * then calls window_finish().
 */
void window_init(struct window *window, struct wl_display *display, const struct options *options);

void window_finish(struct window *window);
