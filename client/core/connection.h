/* The two managers on the app's display, and round trips that dispatch none of the app's events. */
#pragma once

#include <fanlight/fanlight.h>
#include <wayland-client.h>

/* Room for the permissions of later protocol versions. */
#define CONNECTION_PERMISSIONS 64

struct fanlight {
	struct wl_display *display; /* the app's */
	struct wl_event_queue *queue; /* empty, except during connection_wait() */
	struct fanlight_window_manager_v1 *windows;
	struct fanlight_toast_manager_v1 *toasts;
	char *package;
	enum fanlight_permission_state permissions[CONNECTION_PERMISSIONS];
	struct wl_list requests; /* fanlight_request.link */
	struct fanlight_listener listener;
	void *data;
};

/*
 * Waits for the compositor's answer to the requests so far, and dispatches the events of `proxy`
 * alone. Its later events go to the default queue.
 *
 * The proxy must come from a wrapper made by connection_wrap(), or another thread that reads the
 * display could put its first events on the default queue.
 */
bool connection_wait(struct fanlight *fanlight, void *proxy, struct fanlight_error *error);

/* A stand-in for `factory` whose new objects start on the private queue, or NULL. */
void *connection_wrap(struct fanlight *fanlight, void *factory, struct fanlight_error *error);

/* Fails if the app passed on the result of a failed fanlight_connect(). */
bool connection_check(const struct fanlight *fanlight, struct fanlight_error *error);

/* Fails if the compositor lacks version 2, which `what` needs. */
bool connection_check_version(void *proxy, const char *what, struct fanlight_error *error);

/* Waits for the compositor to have done what was asked so far. */
bool connection_round_trip(struct fanlight *fanlight, struct fanlight_error *error);
