/*
 * The whole compositor as WLCS's display server, one for each test. The module does only what a
 * user could: it grants permissions, drags windows and works the devices.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <wayland-client-core.h>
#include <wlcs/display_server.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/compositor.h"
#include "compositor/scene/view.h"
#include "policy/desktop/placement.h"
#include "policy/requests/permission.h"
#include "tests/conformance/advertised.h"
#include "tests/conformance/devices.h"
#include "tests/conformance/waiver.h"

#define MAX_DESCRIPTORS 1024

struct subject {
	WlcsDisplayServer wlcs;
	WlcsIntegrationDescriptor descriptor;
	struct wl_array extensions;
	struct config config;
	struct server *server;
	struct puppet puppet;
	struct wl_protocol_logger *waiver; /* NULL with --strict */
	int fingers;
	struct wl_client *clients[MAX_DESCRIPTORS]; /* by WLCS's end of the socket */
};

static void require(bool condition, const char *rule)
{
	if (!condition) {
		fprintf(stderr, "broken: %s\n", rule);
		abort();
	}
}

static int connect_client(WlcsDisplayServer *wlcs)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	int fds[2];
	require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0 &&
	            fds[1] < MAX_DESCRIPTORS,
	        "there is a socket to spare");
	struct wl_client *client = wl_client_create(subject->server->display, fds[0]);
	require(client && connection_client(client), "the client is let in");
	subject->clients[fds[1]] = client;
	for (enum permission permission = 0; permission < PERMISSION_COUNT; permission++) {
		permission_decide(connection_client(client)->package, permission, STATE_GRANTED);
	}
	server_settle(subject->server);
	return fds[1];
}

static void move_window(WlcsDisplayServer *wlcs, struct wl_display *display,
                        struct wl_surface *surface, int x, int y)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	struct wl_resource *resource = wl_client_get_object(
		subject->clients[wl_display_get_fd(display)], wl_proxy_get_id((struct wl_proxy *)surface));
	const struct view *view = resource ? wlr_surface_from_resource(resource)->data : NULL;
	if (view && view->window) {
		struct rect frame = view->window->frame;
		placement_drag(view->window, 0, frame, x - frame.x, y - frame.y);
		server_settle(subject->server);
	}
}

static WlcsPointer *create_pointer(WlcsDisplayServer *wlcs)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	return devices_create_pointer(&subject->puppet);
}

static WlcsTouch *create_touch(WlcsDisplayServer *wlcs)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	return devices_create_finger(&subject->puppet, subject->fingers++);
}

static const WlcsIntegrationDescriptor *describe(const WlcsDisplayServer *wlcs)
{
	const struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	return &subject->descriptor;
}

static int handle_calls(int fd, uint32_t mask, void *calls)
{
	return wl_event_loop_dispatch(calls, 0);
}

/* WLCS gives this a thread, and makes its other calls on that thread through `calls`. */
static void run(WlcsDisplayServer *wlcs, struct wl_event_loop *calls)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	struct wl_event_source *source = wl_event_loop_add_fd(
		subject->server->loop, wl_event_loop_get_fd(calls), WL_EVENT_READABLE, handle_calls, calls);
	require(source, "WLCS can be heard");
	wl_display_run(subject->server->display);
	wl_event_source_remove(source);
}

static void stop(WlcsDisplayServer *wlcs)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	wl_display_terminate(subject->server->display);
}

static WlcsDisplayServer *create(int argc, const char **argv)
{
	struct subject *subject = calloc(1, sizeof(*subject));
	require(subject, "there is memory");
	subject->wlcs = (WlcsDisplayServer){
		.version = 3,
		.start_on_this_thread = run,
		.stop = stop,
		.create_client_socket = connect_client,
		.position_window_absolute = move_window,
		.create_pointer = create_pointer,
		.create_touch = create_touch,
		.get_descriptor = describe,
	};
	wlr_log_init(WLR_ERROR, NULL);
	config_init(&subject->config);
	subject->config.xwayland = false;
	subject->server = compositor_create(
		&(struct server_options){1920, 1080, .harness = true, .config = &subject->config});
	require(subject->server && puppet_init(&subject->puppet, subject->server, NULL),
	        "the compositor starts");
	if (argc < 2 || strcmp(argv[1], "--strict") != 0) {
		subject->waiver = waiver_grant(subject->server->display);
	}

	advertised_read(&subject->extensions, subject->server->display, connect_client(&subject->wlcs));
	subject->descriptor = (WlcsIntegrationDescriptor){
		.version = 1,
		.num_extensions = subject->extensions.size / sizeof(WlcsExtensionDescriptor),
		.supported_extensions = subject->extensions.data,
	};
	return &subject->wlcs;
}

static void destroy(WlcsDisplayServer *wlcs)
{
	struct subject *subject = wl_container_of(wlcs, subject, wlcs);
	if (subject->waiver) {
		wl_protocol_logger_destroy(subject->waiver);
	}
	puppet_finish(&subject->puppet);
	compositor_destroy(subject->server);
	config_finish(&subject->config);
	advertised_release(&subject->extensions);
	free(subject);
}

const WlcsServerIntegration wlcs_server_integration = {
	.version = 1,
	.create_server = create,
	.destroy_server = destroy,
};
