#include "compositor/x11/x11_wire.h"

#include <stdlib.h>
#include <string.h>
#include <xcb/xcbext.h>

#include "compositor/x11/x11_watchdog.h"

/* The most bytes of a property that wlroots asks for, other than as a selection's data. */
#define LONGEST_PROPERTY 16384

static const char *const names[ATOM_COUNT] = {
	[ATOM_DELETE] = "DELETE",
	[ATOM_WM_DELETE_WINDOW] = "WM_DELETE_WINDOW",
	[ATOM_INCR] = "INCR",
	[ATOM_UTF8_STRING] = "UTF8_STRING",
	[ATOM_WL_SURFACE_ID] = "WL_SURFACE_ID",
	[ATOM_WL_SURFACE_SERIAL] = "WL_SURFACE_SERIAL",
	[ATOM_WM_PROTOCOLS] = "WM_PROTOCOLS",
	[ATOM_WM_STATE] = "WM_STATE",
	[ATOM_WM_TAKE_FOCUS] = "WM_TAKE_FOCUS",
	[ATOM_XDND_ACTION_COPY] = "XdndActionCopy",
	[ATOM_XDND_ACTION_MOVE] = "XdndActionMove",
	[ATOM_XDND_AWARE] = "XdndAware",
	[ATOM_XDND_DROP] = "XdndDrop",
	[ATOM_XDND_ENTER] = "XdndEnter",
	[ATOM_XDND_FINISHED] = "XdndFinished",
	[ATOM_XDND_LEAVE] = "XdndLeave",
	[ATOM_XDND_POSITION] = "XdndPosition",
	[ATOM_XDND_SELECTION] = "XdndSelection",
	[ATOM_XDND_STATUS] = "XdndStatus",
	[ATOM_XDND_TYPE_LIST] = "XdndTypeList",
	[ATOM_NET_STARTUP_INFO] = "_NET_STARTUP_INFO",
	[ATOM_NET_STARTUP_INFO_BEGIN] = "_NET_STARTUP_INFO_BEGIN",
	[ATOM_NET_SUPPORTED] = "_NET_SUPPORTED",
	[ATOM_NET_SUPPORTING_WM_CHECK] = "_NET_SUPPORTING_WM_CHECK",
	[ATOM_NET_WM_NAME] = "_NET_WM_NAME",
	[ATOM_NET_WM_STATE] = "_NET_WM_STATE",
	[ATOM_STATE_FULLSCREEN] = "_NET_WM_STATE_FULLSCREEN",
	[ATOM_STATE_MAXIMIZED_HORZ] = "_NET_WM_STATE_MAXIMIZED_HORZ",
	[ATOM_STATE_MAXIMIZED_VERT] = "_NET_WM_STATE_MAXIMIZED_VERT",
	[ATOM_STATE_MODAL] = "_NET_WM_STATE_MODAL",
	[ATOM_NET_CURRENT_DESKTOP] = "_NET_CURRENT_DESKTOP",
	[ATOM_NET_FRAME_EXTENTS] = "_NET_FRAME_EXTENTS",
	[ATOM_NET_NUMBER_OF_DESKTOPS] = "_NET_NUMBER_OF_DESKTOPS",
	[ATOM_NET_REQUEST_FRAME_EXTENTS] = "_NET_REQUEST_FRAME_EXTENTS",
	[ATOM_NET_WM_DESKTOP] = "_NET_WM_DESKTOP",
	[ATOM_NET_WM_PING] = "_NET_WM_PING",
	[ATOM_NET_WM_WINDOW_TYPE] = "_NET_WM_WINDOW_TYPE",
	[ATOM_NET_WORKAREA] = "_NET_WORKAREA",
	[ATOM_STATE_ABOVE] = "_NET_WM_STATE_ABOVE",
	[ATOM_STATE_DEMANDS_ATTENTION] = "_NET_WM_STATE_DEMANDS_ATTENTION",
	[ATOM_TYPE_COMBO] = "_NET_WM_WINDOW_TYPE_COMBO",
	[ATOM_TYPE_DESKTOP] = "_NET_WM_WINDOW_TYPE_DESKTOP",
	[ATOM_TYPE_DIALOG] = "_NET_WM_WINDOW_TYPE_DIALOG",
	[ATOM_TYPE_DND] = "_NET_WM_WINDOW_TYPE_DND",
	[ATOM_TYPE_DOCK] = "_NET_WM_WINDOW_TYPE_DOCK",
	[ATOM_TYPE_DROPDOWN_MENU] = "_NET_WM_WINDOW_TYPE_DROPDOWN_MENU",
	[ATOM_TYPE_MENU] = "_NET_WM_WINDOW_TYPE_MENU",
	[ATOM_TYPE_NORMAL] = "_NET_WM_WINDOW_TYPE_NORMAL",
	[ATOM_TYPE_NOTIFICATION] = "_NET_WM_WINDOW_TYPE_NOTIFICATION",
	[ATOM_TYPE_POPUP_MENU] = "_NET_WM_WINDOW_TYPE_POPUP_MENU",
	[ATOM_TYPE_SPLASH] = "_NET_WM_WINDOW_TYPE_SPLASH",
	[ATOM_TYPE_TOOLBAR] = "_NET_WM_WINDOW_TYPE_TOOLBAR",
	[ATOM_TYPE_TOOLTIP] = "_NET_WM_WINDOW_TYPE_TOOLTIP",
	[ATOM_TYPE_UTILITY] = "_NET_WM_WINDOW_TYPE_UTILITY",
};

/*
 * Takes the place of xcb's own, also for wlroots. That takes several properties for 32-bit values
 * whatever their format, and reads a first value or a final NUL where there is none. Any program
 * could have it read past the reply, so there are zeroes for it to find.
 */
xcb_get_property_reply_t *xcb_get_property_reply(xcb_connection_t *c,
                                                 xcb_get_property_cookie_t cookie,
                                                 xcb_generic_error_t **e)
{
	xcb_get_property_reply_t *reply = xcb_wait_for_reply(c, cookie.sequence, e);
	if (!reply || reply->value_len > LONGEST_PROPERTY) {
		return reply;
	}
	/* xcb-icccm would copy the rest past the end of its struct. */
	if (reply->type == XCB_ATOM_WM_HINTS && reply->value_len > XCB_ICCCM_NUM_WM_HINTS_ELEMENTS) {
		reply->value_len = XCB_ICCCM_NUM_WM_HINTS_ELEMENTS;
	}
	xcb_get_property_reply_t *padded =
		calloc(1, sizeof(*reply) + (reply->value_len + 1) * sizeof(uint32_t));
	if (padded) {
		memcpy(padded, reply, sizeof(*reply) + xcb_get_property_value_length(reply));
	}
	free(reply);
	return padded;
}

xcb_connection_t *x11_wire(struct xwayland *xwayland)
{
	xcb_connection_t *connection = wlr_xwayland_get_xwm_connection(xwayland->wlr);
	if (connection) {
		x11_watchdog_watch(xwayland->watchdog, xcb_get_file_descriptor(connection));
	}
	return connection;
}

xcb_window_t x11_wire_create_window(xcb_connection_t *connection, xcb_window_t parent)
{
	xcb_window_t window = xcb_generate_id(connection);
	xcb_create_window(connection, 0, window, parent, 0, 0, INT16_MAX, INT16_MAX, 0,
	                  XCB_WINDOW_CLASS_INPUT_ONLY, XCB_COPY_FROM_PARENT,
	                  XCB_CW_OVERRIDE_REDIRECT | XCB_CW_EVENT_MASK,
	                  (uint32_t[]){true, XCB_EVENT_MASK_PROPERTY_CHANGE});
	return window;
}

void x11_wire_open(struct xwayland *xwayland)
{
	xcb_connection_t *connection = x11_wire(xwayland);
	xcb_intern_atom_cookie_t cookies[ATOM_COUNT];
	for (int i = 0; i < ATOM_COUNT; i++) {
		cookies[i] = xcb_intern_atom(connection, false, strlen(names[i]), names[i]);
	}
	for (int i = 0; i < ATOM_COUNT; i++) {
		xcb_intern_atom_reply_t *reply = xcb_intern_atom_reply(connection, cookies[i], NULL);
		xwayland->atoms[i] = reply ? reply->atom : XCB_ATOM_NONE;
		free(reply);
	}
	const xcb_setup_t *setup = xcb_get_setup(connection);
	xwayland->root = setup ? xcb_setup_roots_iterator(setup).data->root : XCB_WINDOW_NONE;
	xwayland->blanket = x11_wire_create_window(connection, xwayland->root);
}

bool x11_wire_is_message(const struct xwayland *xwayland, const struct x11_event *event,
                         enum x11_atom type)
{
	return event->type == XCB_CLIENT_MESSAGE && event->message->type == xwayland->atoms[type];
}

void x11_wire_send(struct xwayland *xwayland, xcb_window_t to, enum x11_atom type,
                   const uint32_t words[5])
{
	xcb_connection_t *connection = x11_wire(xwayland);
	xcb_client_message_event_t message = {XCB_CLIENT_MESSAGE, 32, .window = to,
	                                      .type = xwayland->atoms[type]};
	memcpy(message.data.data32, words, sizeof(message.data));
	if (connection) {
		/* That the window has gone is of no interest. */
		xcb_discard_reply(
			connection,
			xcb_send_event_checked(connection, false, to, 0, (const char *)&message).sequence);
		xcb_flush(connection);
	}
}

size_t x11_wire_get(struct xwayland *xwayland, xcb_window_t window, enum x11_atom name,
                    uint32_t *words, size_t room)
{
	xcb_connection_t *connection = x11_wire(xwayland);
	if (!connection) {
		return 0;
	}
	xcb_get_property_cookie_t cookie =
		xcb_get_property(connection, false, window, xwayland->atoms[name], XCB_ATOM_ANY, 0, room);
	xcb_get_property_reply_t *reply = xcb_get_property_reply(connection, cookie, NULL);
	size_t count = reply && reply->format == 32 ? reply->value_len : 0;
	if (count) {
		memcpy(words, xcb_get_property_value(reply), count * sizeof(*words));
	}
	free(reply);
	return count;
}

void x11_wire_set(struct xwayland *xwayland, xcb_window_t window, enum x11_atom name,
                  xcb_atom_t type, const uint32_t *words, size_t count)
{
	xcb_connection_t *connection = x11_wire(xwayland);
	if (connection) {
		xcb_change_property(connection, XCB_PROP_MODE_REPLACE, window, xwayland->atoms[name], type,
		                    32, count, words);
		xcb_flush(connection);
	}
}

void x11_wire_cover(struct xwayland *xwayland, bool covered)
{
	xcb_connection_t *connection = x11_wire(xwayland);
	if (!connection) {
		return;
	}
	if (covered) {
		xcb_configure_window(connection, xwayland->blanket, XCB_CONFIG_WINDOW_STACK_MODE,
		                     (uint32_t[]){XCB_STACK_MODE_ABOVE});
		xcb_map_window(connection, xwayland->blanket);
	} else {
		xcb_unmap_window(connection, xwayland->blanket);
	}
	xcb_flush(connection);
}
