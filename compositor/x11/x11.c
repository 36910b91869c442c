#include "compositor/x11/x11.h"

#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <wlr/types/wlr_xcursor_manager.h>
#include <xcb/xtest.h>

#include "compositor/base/compat.h"
#include "compositor/seat/seat.h"
#include "compositor/x11/x11_desktop.h"
#include "compositor/x11/x11_drag.h"
#include "compositor/x11/x11_focus.h"
#include "compositor/x11/x11_menus.h"
#include "compositor/x11/x11_scaling.h"
#include "compositor/x11/x11_screen.h"
#include "compositor/x11/x11_socket.h"
#include "compositor/x11/x11_watchdog.h"
#include "compositor/x11/x11_window.h"
#include "compositor/x11/x11_workspaces.h"

#define SENT_BY_CLIENT 0x80 /* in an event's type */

/* wlroots passes its event filter nothing that leads back to us. */
static struct xwayland *running;

/* wlroots believes an event that only the X server should send, and aborts on some such lies. */
static bool is_forged(const struct xwayland *xwayland, const struct x11_event *event)
{
	if (!(event->any->response_type & SENT_BY_CLIENT)) {
		return false;
	}
	switch (event->type) {
	case XCB_CLIENT_MESSAGE:
		return x11_wire_is_message(xwayland, event, ATOM_WL_SURFACE_ID) ||
		       x11_wire_is_message(xwayland, event, ATOM_WL_SURFACE_SERIAL);
	case XCB_CONFIGURE_REQUEST:
	case XCB_SELECTION_NOTIFY:
	case XCB_SELECTION_REQUEST:
	case XCB_UNMAP_NOTIFY:
		return false;
	default:
		return true;
	}
}

/* Returns whether wlroots is to ignore the event. */
static COMPAT_X11_FILTER(filter_event, xcb_generic_event_t *any)
{
	struct x11_event event = {any->response_type & ~SENT_BY_CLIENT, .any = any};
	/* wlroots may be about to wait for the X server. */
	x11_wire(running);
	if (is_forged(running, &event)) {
		return true;
	}
	if (x11_wire_is_message(running, &event, ATOM_WM_PROTOCOLS) &&
	    event.message->data.data32[0] == running->atoms[ATOM_NET_WM_PING]) {
		x11_program_answer(running, event.message->data.data32[2]);
	}
	wl_signal_emit(&running->events.event, &event);
	/* We have no use for startup messages, and wlroots would gather them without end. */
	return event.taken || x11_wire_is_message(running, &event, ATOM_NET_STARTUP_INFO) ||
	       x11_wire_is_message(running, &event, ATOM_NET_STARTUP_INFO_BEGIN);
}

/* A window that sets no cursor would otherwise show X's black cross. */
static void set_root_cursor(struct xwayland *xwayland)
{
	struct wlr_xcursor_manager *theme = xwayland->server->seat->cursor_theme;
	const struct wlr_xcursor *cursor = wlr_xcursor_manager_load(theme, 1)
	                                       ? wlr_xcursor_manager_get_xcursor(theme, "default", 1)
	                                       : NULL;
	if (cursor) {
		struct wlr_xcursor_image *image = cursor->images[0];
		wlr_xwayland_set_cursor(xwayland->wlr, COMPAT_X11_CURSOR(image), (int)image->hotspot_x,
		                        (int)image->hotspot_y);
	}
}

static void handle_ready(void *owner, void *data)
{
	struct xwayland *xwayland = owner;
	struct wlr_xwayland_server *process = xwayland->wlr->server;
	/* wlroots would never again start one that dies within five seconds. */
	process->server_start = 0;
	/* xcb has taken it, and wlroots would close it a second time. */
	process->wm_fd[0] = -1;
	/* A program that grabs the server would otherwise keep our questions unanswered. */
	xcb_test_grab_control(x11_wire(xwayland), true);
	x11_wire_open(xwayland);
	wl_signal_emit(&xwayland->events.ready, NULL);
	set_root_cursor(xwayland);
	wlr_xwayland_set_seat(xwayland->wlr, xwayland->server->seat->wlr);
}

static void handle_client_destroy(struct wl_listener *listener, void *data)
{
	struct xwayland *xwayland = wl_container_of(listener, xwayland, client_destroy);
	xwayland->server->x11.client = NULL;
	/* If it dies before it is ready, wlroots keeps the pointer and destroys the client again. */
	xwayland->wlr->server->client = NULL;
	wl_signal_emit(&xwayland->events.gone, NULL);
}

/* wlroots is about to fork. */
static void handle_start(void *owner, void *data)
{
	struct xwayland *xwayland = owner;
	struct server *server = xwayland->server;
	server->x11.client = xwayland->wlr->server->client;
	xwayland->client_destroy.notify = handle_client_destroy;
	wl_client_add_destroy_listener(server->x11.client, &xwayland->client_destroy);
	/* It accepts a security context's clients without close-on-exec. */
	struct wl_client *client;
	wl_client_for_each (client, wl_display_get_client_list(server->display)) {
		fcntl(wl_client_get_fd(client), F_SETFD, FD_CLOEXEC);
	}
}

/* Xwayland would inherit our blocked signals. Our own children are spawned, not forked. */
static void unblock_signals(void)
{
	sigset_t none;
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
}

/* Such as the blanket, or the one on which newer wlroots parks the focus. */
static bool is_own_window(const struct xwayland *xwayland, xcb_window_t id)
{
	const xcb_setup_t *setup = xcb_get_setup(wlr_xwayland_get_xwm_connection(xwayland->wlr));
	return setup && (id & ~setup->resource_id_mask) == setup->resource_id_base;
}

static void handle_new_surface(void *owner, void *data)
{
	struct wlr_xwayland_surface *x = data;
	if (!is_own_window(owner, x->window_id)) {
		x11_window_create(owner, x);
	}
}

/* Whatever has changed, wlroots may have written to the X server. */
static void handle_settled(void *owner, void *data)
{
	x11_wire(owner);
}

static void finish(void *part)
{
	struct xwayland *xwayland = part;
	wlr_xwayland_destroy(xwayland->wlr);
}

bool x11_start(struct server *server)
{
	struct x11_watchdog *watchdog = x11_watchdog_create(server);
	struct xwayland *xwayland = SERVER_ADD_PART(server, struct xwayland, finish);
	if (!watchdog || !xwayland) {
		return false;
	}
	if (!server->options.config->xwayland || !(xwayland->wlr = x11_socket_listen(server))) {
		return true;
	}
	xwayland->server = server;
	xwayland->watchdog = watchdog;
	wl_list_init(&xwayland->programs);
	wl_signal_init(&xwayland->events.ready);
	wl_signal_init(&xwayland->events.gone);
	wl_signal_init(&xwayland->events.event);
	running = xwayland;
	xwayland->wlr->user_event_handler = filter_event;
	server->x11.display = xwayland->wlr->display_name;
	HOOK(xwayland, &xwayland->wlr->server->events.start, handle_start);
	HOOK(xwayland, &xwayland->wlr->events.ready, handle_ready);
	HOOK(xwayland, &xwayland->wlr->events.new_surface, handle_new_surface);
	HOOK(xwayland, &server->events.settled, handle_settled);
	return x11_desktop_start(xwayland) && x11_workspaces_start(xwayland) &&
	       x11_window_start(xwayland) && x11_menus_start(xwayland) && x11_focus_start(xwayland) &&
	       x11_drag_start(xwayland) && x11_scaling_start(xwayland) && x11_screen_start(xwayland) &&
	       pthread_atfork(NULL, NULL, unblock_signals) == 0;
}
