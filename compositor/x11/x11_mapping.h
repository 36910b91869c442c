/* The time from an X window's mapping to its unmapping, for which it has a surface. */
#pragma once

#include "compositor/scene/view.h"
#include "compositor/x11/x11_kind.h"
#include "policy/windows/window.h"

/* x11_window.c owns it. */
struct x11_mapping {
	struct view view;
	struct x11_member *member;
	struct wlr_xwayland_surface *x;
	uint32_t traits; /* enum x11_trait, as of when its window was added */
	int told_caption; /* the height in its frame extents, or -1 */
	bool offered, took_keys; /* see x11_focus.h */
	int own_width, own_height; /* what its program last chose */
	bool filling; /* X has the size of a mode other than the normal one */
	bool urgent; /* as its hints last said */
	struct hook hooks[22];
};

/* NULL unless `window` is an X11 window. It may be NULL. */
static inline struct wlr_xwayland_surface *x11_mapping_surface_of(const struct window *window)
{
	const struct view *view = window ? window->data : NULL;
	return view ? wlr_xwayland_surface_try_from_wlr_surface(view->surface) : NULL;
}

/* NULL if it is not mapped, or if it is override-redirect. */
static inline struct window *x11_mapping_managed(const struct x11_mapping *mapping)
{
	struct window *window = mapping ? mapping->view.window : NULL;
	return window && !(mapping->traits & X11_OVERRIDES) && !mapping->x->override_redirect ? window
	                                                                                      : NULL;
}

/* Turns one of its window's flags on or off, and settles if that is a change. */
static inline void x11_mapping_set_flag(struct x11_mapping *mapping, uint32_t flag, bool on)
{
	struct window *window = mapping->view.window;
	if (window && on != (bool)(window->params.flags & flag)) {
		struct params params = window->params;
		struct refusal refusal;
		params.flags ^= flag;
		window_update(window, &params, &refusal);
		server_settle(mapping->view.server);
	}
}
