/* Binds the globals that a plain Wayland client uses, and answers the compositor's pings. */
#pragma once

#include <wayland-client.h>

struct plain_globals {
	struct wl_compositor *compositor;
	struct wl_shm *shm;
	struct xdg_wm_base *wm_base;
	/* The rest are NULL where the compositor offers none. */
	struct wl_seat *seat; /* has had no event yet, so a listener misses nothing */
	struct wp_viewporter *viewporter;
	struct wp_fractional_scale_manager_v1 *fractional_scales;
	struct wp_cursor_shape_manager_v1 *cursor_shapes;
	struct zwp_text_input_manager_v3 *text_inputs;
	struct wp_security_context_manager_v1 *security_contexts;
};

/*
 * Makes a round trip on the default queue. Fails if one of the first three is missing. Either way,
 * call plain_globals_finish(). The caller keeps the display.
 */
bool plain_globals_bind(struct plain_globals *globals, struct wl_display *display);

void plain_globals_finish(struct plain_globals *globals);
