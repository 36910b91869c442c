/* The view root: one tree of views on one surface, drawn at most once a frame. */
#pragma once

#include "client/plain/toplevel.h"
#include "client/views/swapchain.h"
#include "client/views/view.h"

/* How far outside a resizable window its edge can be taken hold of. */
#define ROOT_GRIP 10

/* It is dead once its window is gone. */
struct root {
	struct object object;
	struct tree tree;
	struct wl_list link; /* app.roots */
	struct plain_toplevel toplevel;
	struct fanlight_window *window; /* NULL on another compositor, and while it waits */
	struct fanlight_params params; /* without token and display */
	char *parent_token; /* a sub-window's */
	bool waits; /* to be added after its activity's own window */
	char *display; /* the one that it asked for, if it had to wait */
	bool resizable;
	bool dying;
	bool dies_this_turn;

	struct wl_output *output; /* the one that it entered last; only compared */
	struct fanlight_display_metrics metrics; /* as its views last heard */

	struct wp_viewport *viewport;
	struct wp_fractional_scale_v1 *fractional_scale;
	double scale;
	struct swapchain swapchain;
	struct wl_callback *frame; /* set while the last frame is not on screen yet */
	bool configured, mapped;
	bool urgent; /* the compositor waits for a new size, maybe before it shows any frame */
	struct size floating; /* the last size that the compositor gave while not maximized */
	struct size room; /* the most that the compositor last offered */
	int margin; /* for the shadow */

	/* The gesture that the window follows. */
	bool touching;
	int32_t touch_id;
	struct fanlight_touch touch;
	struct fanlight_gesture gesture; /* as the compositor last told it */
};

/* Makes the view the top of a surface that is not committed yet. */
struct root *root_create(struct fanlight_view *view, const struct fanlight_params *params);

/* The root of the window that holds the view, or NULL. */
struct root *root_of(const struct fanlight_view *view);

/* The root on a surface, or NULL if there is none or it is dying. */
struct root *root_find(const struct fanlight_app *app, const struct wl_surface *surface);

/* Tells the compositor all that xdg-shell knows of the window, ahead of a first commit. */
void root_describe(struct root *root);

void root_set_params(struct root *root, const struct fanlight_params *params);

/* Removes the window, and tells its views. */
void root_close(struct root *root);
