#include "compositor/extension/window_events.h"

#include "fanlight-window-v1-protocol.h"

void window_events_send(struct wl_resource *resource, const struct window *window, uint32_t what)
{
	if (what & CHANGE_FRAME) {
		struct rect frame = window->frame;
		fanlight_window_v1_send_frame(resource, frame.x, frame.y, frame.width, frame.height);
	}
	if (what & CHANGE_INSETS) {
		struct insets bars = window->insets;
		fanlight_window_v1_send_insets(resource, bars.left, bars.top, bars.right, bars.bottom,
		                               window->keyboard_inset);
	}
	if (what & CHANGE_VISIBILITY) {
		bool unknown = window->hidden_by == HIDDEN_BY_WORKSPACE &&
		               wl_resource_get_version(resource) <
		                   FANLIGHT_WINDOW_V1_HIDDEN_BY_WORKSPACE_SINCE_VERSION;
		fanlight_window_v1_send_visibility(resource,
		                                   unknown ? HIDDEN_BY_MINIMIZED : window->hidden_by);
	}
	if (what & CHANGE_OUTSIDE_TOUCH) {
		fanlight_window_v1_send_outside(resource, wl_fixed_from_double(window->outside_x),
		                                wl_fixed_from_double(window->outside_y));
	}
	/* After the touch that may have moved it. */
	if (what & CHANGE_FOCUS) {
		fanlight_window_v1_send_focus(resource, window == window->policy->focus);
	}
}

void window_events_send_gesture(struct wl_resource *resource, const struct view_gesture *gesture)
{
	fanlight_window_v1_send_gesture(resource, gesture->phase, gesture->id,
	                                wl_fixed_from_double(gesture->x),
	                                wl_fixed_from_double(gesture->y), gesture->obscured);
}
