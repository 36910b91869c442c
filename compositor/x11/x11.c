#include "compositor/x11/x11.h"

#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <wlr/types/wlr_xcursor_manager.h>
#include <xcb/xtest.h>

#include "compositor/base/compat.h"
#include "compositor/seat/seat.h"
#include "compositor/x11/x11_mapping.h"
#include "compositor/x11/x11_socket.h"
#include "compositor/x11/x11_watchdog.h"
#include "compositor/x11/x11_window.h"

#define SENT_BY_CLIENT 0x80 /* in an event's type */

/* wlroots passes its event filter nothing that leads back to us. */
static struct xwayland *running;

/* Wherever wlroots may be about to read from the X server, or to write to it. */
static void watch(struct xwayland *xwayland)
{
	xcb_connection_t *connection = wlr_xwayland_get_xwm_connection(xwayland->wlr);
	if (connection) {
		x11_watchdog_watch(xwayland->watchdog, xcb_get_file_descriptor(connection));
	}
}

/* Returns whether wlroots is to ignore the event. */
static COMPAT_X11_FILTER(filter_event, xcb_generic_event_t *event)
{
	watch(running);
	if ((event->response_type & ~SENT_BY_CLIENT) != XCB_CLIENT_MESSAGE) {
		return false;
	}
	const xcb_client_message_event_t *message = (xcb_client_message_event_t *)event;
	const xcb_atom_t *atoms = running->atoms;
	if (message->type == atoms[ATOM_WM_PROTOCOLS] &&
	    message->data.data32[0] == atoms[ATOM_NET_WM_PING]) {
		x11_program_answer(running, message->data.data32[2]);
	}
	/* Only the X server may pair windows with surfaces. wlroots aborts on a wrong pair. */
	return (event->response_type & SENT_BY_CLIENT) &&
	       (message->type == atoms[ATOM_WL_SURFACE_ID] ||
	        message->type == atoms[ATOM_WL_SURFACE_SERIAL]);
}

static void intern_atoms(struct xwayland *xwayland)
{
	static const char *const names[ATOM_COUNT] = {
		[ATOM_NET_WM_PING] = "_NET_WM_PING",
		[ATOM_WM_PROTOCOLS] = "WM_PROTOCOLS",
		[ATOM_WL_SURFACE_ID] = "WL_SURFACE_ID",
		[ATOM_WL_SURFACE_SERIAL] = "WL_SURFACE_SERIAL",
	};
	xcb_connection_t *connection = wlr_xwayland_get_xwm_connection(xwayland->wlr);
	for (int i = 0; i < ATOM_COUNT; i++) {
		xcb_intern_atom_reply_t *reply = xcb_intern_atom_reply(
			connection, xcb_intern_atom(connection, false, strlen(names[i]), names[i]), NULL);
		xwayland->atoms[i] = reply ? reply->atom : XCB_ATOM_NONE;
		free(reply);
	}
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
	watch(xwayland);
	/* A program that grabs the server would otherwise keep our questions unanswered. */
	xcb_test_grab_control(wlr_xwayland_get_xwm_connection(xwayland->wlr), true);
	intern_atoms(xwayland);
	set_root_cursor(xwayland);
	wlr_xwayland_set_seat(xwayland->wlr, xwayland->server->seat->wlr);
}

static void handle_client_destroy(struct wl_listener *listener, void *data)
{
	struct xwayland *xwayland = wl_container_of(listener, xwayland, client_destroy);
	xwayland->server->x11.client = NULL;
	/* If it dies before it is ready, wlroots keeps the pointer and destroys the client again. */
	xwayland->wlr->server->client = NULL;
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

/* Newer wlroots maps a window of its own, on which it parks the focus. */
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

/* wlroots lets X11 programs at the clipboard for as long as one of their windows is active. */
static void handle_settled(void *owner, void *data)
{
	struct xwayland *xwayland = owner;
	const struct window *focus = xwayland->server->policy->focus;
	uint64_t id = focus ? focus->id : 0;
	watch(xwayland);
	if (id == xwayland->focus) {
		return;
	}
	xwayland->focus = id;
	struct wlr_xwayland_surface *x = x11_mapping_surface_of(focus);
	if (x && !x->override_redirect) {
		wlr_xwayland_surface_activate(x, true);
		return;
	}
	/* A program may have passed the focus on to any of its windows. */
	struct x11_program *program;
	wl_list_for_each (program, &xwayland->programs, link) {
		struct x11_member *member;
		wl_list_for_each (member, &program->members, link) {
			wlr_xwayland_surface_activate(member->x, false);
		}
	}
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
	running = xwayland;
	xwayland->wlr->user_event_handler = filter_event;
	server->x11.display = xwayland->wlr->display_name;
	HOOK(xwayland, &xwayland->wlr->server->events.start, handle_start);
	HOOK(xwayland, &xwayland->wlr->events.ready, handle_ready);
	HOOK(xwayland, &xwayland->wlr->events.new_surface, handle_new_surface);
	HOOK(xwayland, &server->events.settled, handle_settled);
	return pthread_atfork(NULL, NULL, unblock_signals) == 0;
}
