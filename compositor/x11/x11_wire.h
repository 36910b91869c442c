/* The window manager's connection to the X server, which all the x11 files share with wlroots. */
#pragma once

#include <wlr/xwayland.h>

#include "compositor/server/server.h"

/* Those from ATOM_NET_FIRST on are what we add to the hints that wlroots says it supports. */
enum x11_atom {
	ATOM_DELETE,
	ATOM_WM_DELETE_WINDOW,
	ATOM_INCR,
	ATOM_UTF8_STRING,
	ATOM_WL_SURFACE_ID,
	ATOM_WL_SURFACE_SERIAL,
	ATOM_WM_PROTOCOLS,
	ATOM_WM_STATE,
	ATOM_WM_TAKE_FOCUS,
	ATOM_XDND_ACTION_COPY,
	ATOM_XDND_ACTION_MOVE,
	ATOM_XDND_AWARE,
	ATOM_XDND_DROP,
	ATOM_XDND_ENTER,
	ATOM_XDND_FINISHED,
	ATOM_XDND_LEAVE,
	ATOM_XDND_POSITION,
	ATOM_XDND_SELECTION,
	ATOM_XDND_STATUS,
	ATOM_XDND_TYPE_LIST,
	ATOM_NET_STARTUP_INFO,
	ATOM_NET_STARTUP_INFO_BEGIN,
	ATOM_NET_SUPPORTED,
	ATOM_NET_SUPPORTING_WM_CHECK,
	ATOM_NET_WM_NAME,
	ATOM_NET_WM_STATE,
	ATOM_STATE_FULLSCREEN,
	ATOM_STATE_MAXIMIZED_HORZ,
	ATOM_STATE_MAXIMIZED_VERT,
	ATOM_STATE_MODAL,

	ATOM_NET_FIRST,
	ATOM_NET_CURRENT_DESKTOP = ATOM_NET_FIRST,
	ATOM_NET_FRAME_EXTENTS,
	ATOM_NET_NUMBER_OF_DESKTOPS,
	ATOM_NET_REQUEST_FRAME_EXTENTS,
	ATOM_NET_WM_DESKTOP,
	ATOM_NET_WM_PING,
	ATOM_NET_WM_WINDOW_TYPE,
	ATOM_NET_WORKAREA,
	ATOM_STATE_ABOVE,
	ATOM_STATE_DEMANDS_ATTENTION,
	ATOM_TYPE_COMBO,
	ATOM_TYPE_DESKTOP,
	ATOM_TYPE_DIALOG,
	ATOM_TYPE_DND,
	ATOM_TYPE_DOCK,
	ATOM_TYPE_DROPDOWN_MENU,
	ATOM_TYPE_MENU,
	ATOM_TYPE_NORMAL,
	ATOM_TYPE_NOTIFICATION,
	ATOM_TYPE_POPUP_MENU,
	ATOM_TYPE_SPLASH,
	ATOM_TYPE_TOOLBAR,
	ATOM_TYPE_TOOLTIP,
	ATOM_TYPE_UTILITY,
	ATOM_COUNT,
};

/* x11.c owns it. */
struct xwayland {
	struct server *server;
	struct wlr_xwayland *wlr;
	struct x11_watchdog *watchdog;
	struct wl_list programs;

	/* Of the X server that runs now. */
	xcb_atom_t atoms[ATOM_COUNT];
	xcb_window_t root;
	xcb_window_t blanket; /* see x11_wire_cover() */

	struct {
		struct wl_signal ready, gone; /* an X server */
		struct wl_signal event; /* struct x11_event, before wlroots has it */
	} events;
	struct wl_listener client_destroy;
	struct hook hooks[4];
};

struct x11_event {
	uint8_t type; /* whoever sent it */
	union {
		const xcb_generic_event_t *any;
		const xcb_client_message_event_t *message;
		const xcb_configure_notify_event_t *configure;
		const xcb_focus_in_event_t *focus;
		const xcb_property_notify_event_t *property;
		const xcb_selection_notify_event_t *selection;
	};
	bool taken; /* a handler sets it to keep the event from wlroots */
};

/* NULL while no X server runs, when the calls below do nothing. The watchdog guards its use. */
xcb_connection_t *x11_wire(struct xwayland *xwayland);

/* Learns the atoms and makes the windows of a new X server. */
void x11_wire_open(struct xwayland *xwayland);

bool x11_wire_is_message(const struct xwayland *xwayland, const struct x11_event *event,
                         enum x11_atom type);
void x11_wire_send(struct xwayland *xwayland, xcb_window_t to, enum x11_atom type,
                   const uint32_t words[5]);

/* Reads a property of 32-bit values, as far as there is room, and returns how many it has read. */
size_t x11_wire_get(struct xwayland *xwayland, xcb_window_t window, enum x11_atom name,
                    uint32_t *words, size_t room);

/* Sets a property of 32-bit values. */
void x11_wire_set(struct xwayland *xwayland, xcb_window_t window, enum x11_atom name,
                  xcb_atom_t type, const uint32_t *words, size_t count);

/* Makes an unmapped window that draws nothing and reports changes to its properties. */
xcb_window_t x11_wire_create_window(xcb_connection_t *connection, xcb_window_t parent);

/*
 * X knows nothing of Wayland's windows. The blanket, which nobody sees, stands in for them: this
 * lays it over all of X's windows, or takes it away.
 */
void x11_wire_cover(struct xwayland *xwayland, bool covered);
