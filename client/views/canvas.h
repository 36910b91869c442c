/* For fanlight-shell: canvases that are drawn again once something that they lack has come. */
#pragma once

#include <cairo.h>
#include <wayland-util.h>

/* Lists the canvas that `cr` is drawing, until it is woken or destroyed. False if there is none. */
bool fanlight_private_canvas_wait(cairo_t *cr, struct wl_list *waiting);

/* Invalidates the canvases on the list, and empties it. */
void fanlight_private_canvas_wake(struct wl_list *waiting);
