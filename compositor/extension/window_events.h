/* Tells a fanlight_window_v1 what has become of its window. */
#pragma once

#include "compositor/scene/view.h"

/* `what` is a set of enum change_bit, of a window that has not been removed. */
void window_events_send(struct wl_resource *resource, const struct window *window, uint32_t what);

void window_events_send_gesture(struct wl_resource *resource, const struct view_gesture *gesture);
