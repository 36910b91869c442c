#include "compositor/input/stylus.h"
#include "compositor/seat/cursor_image.h"

#include <linux/input-event-codes.h>
#include <wlr/types/wlr_data_device.h>
#include <wlr/types/wlr_xdg_shell.h>

static void leave(void *owner, void *data)
{
	struct stylus *stylus = owner;
	if (stylus->at.surface) {
		UNHOOK(stylus);
		wlr_send_tablet_v2_tablet_tool_proximity_out(stylus->tool);
		stylus->tool->focused_surface = NULL;
		stylus->at.surface = NULL;
		stylus->seat->pen = NULL;
	}
}

static void handle_set_cursor(void *owner, void *data)
{
	const struct stylus *stylus = owner;
	const struct wlr_tablet_v2_event_cursor *event = data;
	if (event->seat_client->client == wl_resource_get_client(stylus->at.surface->resource)) {
		cursor_image_set_surface(stylus->seat->image, event->surface, event->hotspot_x,
		                         event->hotspot_y);
	}
}

/* wlroots drags data only by the pointer, so the tip carries on as its button. */
static void handle_start_drag(void *owner, void *data)
{
	struct stylus *stylus = owner;
	const struct wlr_drag *drag = data;
	if (stylus->tool->is_down && drag->grab_type == WLR_DRAG_GRAB_KEYBOARD_POINTER) {
		leave(stylus, NULL);
		wlr_send_tablet_v2_tablet_tool_up(stylus->tool);
		wlr_seat_pointer_notify_button(stylus->seat->wlr, clock_event_time(), BTN_LEFT,
		                               WL_POINTER_BUTTON_STATE_PRESSED);
	}
}

/* A menu keeps the pen to its own client, as it does the pointer. A drag keeps it from all. */
static bool grab_admits(const struct seat *seat, const struct wlr_surface *surface)
{
	const struct wlr_xdg_popup_grab *grab;
	wl_list_for_each (grab, &seat->server->xdg_shell->popup_grabs, link) {
		if (&grab->pointer_grab == seat->wlr->pointer_state.grab) {
			return grab->client == wl_resource_get_client(surface->resource);
		}
	}
	return !wlr_seat_pointer_has_grab(seat->wlr);
}

static bool enter(struct stylus *stylus, struct wlr_surface *surface)
{
	wlr_send_tablet_v2_tablet_tool_proximity_in(stylus->tool, stylus->tablet, surface);
	if (!stylus->tool->focused_surface) {
		return false;
	}
	/*
	 * wlroots has just begun to listen for the surface's end. If the client's tool goes first, as
	 * in a crash, it never stops, and writes to the freed surface. So leave() listens in its place.
	 */
	struct wl_list *listener = surface->events.destroy.listener_list.prev;
	wl_list_remove(listener);
	wl_list_init(listener);
	HOOK(stylus, &surface->events.destroy, leave);
	HOOK(stylus, &stylus->tool->events.set_cursor, handle_set_cursor);
	HOOK(stylus, &stylus->seat->wlr->events.start_drag, handle_start_drag);
	stylus->seat->pen = stylus->tool;
	return true;
}

bool stylus_point_at(struct stylus *stylus, struct hit hit)
{
	bool reaches =
		hit.surface && stylus->tool && stylus->tablet && grab_admits(stylus->seat, hit.surface);
	bool stays = reaches && hit.surface == stylus->at.surface;
	if (!stays) {
		leave(stylus, NULL);
		if (!reaches || !enter(stylus, hit.surface)) {
			return false;
		}
	}
	if (!stays || hit.x != stylus->at.x || hit.y != stylus->at.y) {
		wlr_send_tablet_v2_tablet_tool_motion(stylus->tool, hit.x, hit.y);
	}
	stylus->at = hit;
	return true;
}

static bool holds(const struct wlr_tablet_v2_tablet_tool *tool, uint32_t code)
{
	for (size_t i = 0; i < tool->num_buttons; i++) {
		if (tool->pressed_buttons[i] == code) {
			return true;
		}
	}
	return code == BTN_TOUCH && tool->is_down;
}

bool stylus_press(struct stylus *stylus, uint32_t code, bool down)
{
	struct wlr_tablet_v2_tablet_tool *tool = stylus->tool;
	if (!tool || (down ? !stylus->at.surface : !holds(tool, code))) {
		return false;
	}
	if (code != BTN_TOUCH) {
		wlr_send_tablet_v2_tablet_tool_button(tool, code, down);
	} else if (down) {
		wlr_send_tablet_v2_tablet_tool_down(tool);
	} else {
		wlr_send_tablet_v2_tablet_tool_up(tool);
	}
	return true;
}

uint32_t stylus_mouse_button(uint32_t code)
{
	switch (code) {
	case BTN_TOUCH:
		return BTN_LEFT;
	case BTN_STYLUS:
		return BTN_RIGHT;
	case BTN_STYLUS2:
		return BTN_MIDDLE;
	case BTN_STYLUS3:
		return BTN_SIDE;
	default:
		return code;
	}
}
