/* All that differs between the wlroots versions that Fanlight builds with. */
#pragma once

#include <wlr/types/wlr_seat.h>

/* Upstream 0.18.2 keeps a touch point after its finger is lifted, and has no call to free one. */
static inline void compat_touch_notify_up(struct wlr_seat *seat, uint32_t time, int32_t id)
{
	wlr_seat_touch_notify_up(seat, time, id);
	struct wlr_touch_point *point = wlr_seat_touch_get_point(seat, id);
	if (point) {
		point->client_destroy.notify(&point->client_destroy, NULL);
	}
}
