/* All that differs between the wlroots versions that Fanlight builds with: 0.18 to 0.20. */
#pragma once

#include <wlr/backend.h>
#include <wlr/interfaces/wlr_buffer.h>
#include <wlr/render/color.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_gamma_control_v1.h>
#include <wlr/types/wlr_linux_drm_syncobj_v1.h>
#include <wlr/types/wlr_presentation_time.h>
#include <wlr/types/wlr_scene.h>
#include <wlr/types/wlr_seat.h>
#include <wlr/types/wlr_xdg_shell.h>
#include <wlr/version.h>

#if WLR_VERSION_MINOR == 18

static inline struct wlr_box compat_xdg_geometry(struct wlr_xdg_surface *xdg)
{
	struct wlr_box geometry;
	wlr_xdg_surface_get_geometry(xdg, &geometry);
	return geometry;
}

static inline bool compat_accepts_touch(struct wlr_seat *seat, struct wlr_surface *surface)
{
	return wlr_surface_accepts_touch(seat, surface);
}

/* Upstream 0.18.2 keeps a touch point after its finger is lifted, and has no call to free one. */
static inline void compat_touch_notify_up(struct wlr_seat *seat, uint32_t time, int32_t id)
{
	wlr_seat_touch_notify_up(seat, time, id);
	struct wlr_touch_point *point = wlr_seat_touch_get_point(seat, id);
	if (point) {
		point->client_destroy.notify(&point->client_destroy, NULL);
	}
}

static inline struct wlr_presentation *compat_presentation_create(struct wl_display *display,
                                                                  struct wlr_backend *backend)
{
	return wlr_presentation_create(display, backend);
}

static inline void compat_buffer_finish(struct wlr_buffer *buffer)
{
}

static inline bool compat_scene_needs_frame(struct wlr_scene_output *scene)
{
	return scene->output->needs_frame || pixman_region32_not_empty(&scene->pending_commit_damage);
}

/* This version has the protocol, but its scene and its renderers wait for no timeline. */
static inline void compat_offer_explicit_sync(struct wl_display *display,
                                              struct wlr_backend *backend,
                                              struct wlr_renderer *renderer)
{
}

#else

static inline struct wlr_box compat_xdg_geometry(struct wlr_xdg_surface *xdg)
{
	return xdg->geometry;
}

static inline bool compat_accepts_touch(struct wlr_seat *seat, struct wlr_surface *surface)
{
	return wlr_surface_accepts_touch(surface, seat);
}

static inline void compat_touch_notify_up(struct wlr_seat *seat, uint32_t time, int32_t id)
{
	wlr_seat_touch_notify_up(seat, time, id);
}

static inline struct wlr_presentation *compat_presentation_create(struct wl_display *display,
                                                                  struct wlr_backend *backend)
{
	return wlr_presentation_create(display, backend, 2);
}

static inline void compat_buffer_finish(struct wlr_buffer *buffer)
{
	wlr_buffer_finish(buffer);
}

static inline bool compat_scene_needs_frame(struct wlr_scene_output *scene)
{
	return wlr_scene_output_needs_frame(scene);
}

static inline void compat_offer_explicit_sync(struct wl_display *display,
                                              struct wlr_backend *backend,
                                              struct wlr_renderer *renderer)
{
	int fd = wlr_renderer_get_drm_fd(renderer);
	if (fd >= 0 && renderer->features.timeline && backend->features.timeline) {
		wlr_linux_drm_syncobj_manager_v1_create(display, 1, fd);
	}
}

#endif

/* These are macros, since a wlroots without Xwayland has no such types. */
#if WLR_VERSION_MINOR == 18
#define COMPAT_X11_FILTER(name, event) int name(struct wlr_xwm *xwm, event)
#define compat_x11_input_model wlr_xwayland_icccm_input_model
#define compat_x11_set_maximized wlr_xwayland_surface_set_maximized
#else
#define COMPAT_X11_FILTER(name, event) bool name(struct wlr_xwayland *wlr, event)
#define compat_x11_input_model wlr_xwayland_surface_icccm_input_model
#define compat_x11_set_maximized(surface, on) wlr_xwayland_surface_set_maximized(surface, on, on)
#endif

#if WLR_VERSION_MINOR < 20
#define COMPAT_X11_CURSOR(image) \
	(image)->buffer, (image)->width * 4, (image)->width, (image)->height
#else
#define COMPAT_X11_CURSOR(image) wlr_xcursor_image_get_buffer(image)
#endif

/* `control` is NULL for the plain table. In 0.20, wlroots' own function leaks the table. */
static inline bool compat_gamma_apply(struct wlr_gamma_control_v1 *control,
                                      struct wlr_output_state *state)
{
#if WLR_VERSION_MINOR >= 20
	struct wlr_color_transform *table = NULL;
	if (control && control->table && !(table = wlr_gamma_control_v1_get_color_transform(control))) {
		return false;
	}
	wlr_output_state_set_color_transform(state, table);
	wlr_color_transform_unref(table);
	return true;
#else
	return wlr_gamma_control_v1_apply(control, state);
#endif
}
