#include "compositor/x11/x11_geometry.h"

#include <wlr/types/wlr_compositor.h>

#include "policy/desktop/placement.h"

static xcb_size_hints_t size_hints(const struct wlr_xwayland_surface *x)
{
	return x->size_hints ? *x->size_hints : (xcb_size_hints_t){0};
}

/* A terminal wants whole characters. */
static int round_down(int size, int base, int step)
{
	base = clamp(base, 0, size);
	return step > 1 && size - base >= step ? size - (size - base) % step : size;
}

static int x_size(int size)
{
	return clamp(size, 1, INT16_MAX);
}

static void move_resize(struct wlr_xwayland_surface *x, struct rect box)
{
	wlr_xwayland_surface_configure(x, (int16_t)clamp(box.x, INT16_MIN, INT16_MAX),
	                               (int16_t)clamp(box.y, INT16_MIN, INT16_MAX), x_size(box.width),
	                               x_size(box.height));
}

/* Tells X of the window's place. `width` and `height` hold unless the policy asks for others. */
static void configure(struct x11_mapping *mapping, int width, int height)
{
	const struct window *window = mapping->view.window;
	struct wlr_xwayland_surface *x = mapping->x;
	struct rect box = view_asked_box(&mapping->view);
	bool filling = window->placement.mode != MODE_NORMAL;
	xcb_size_hints_t hints = size_hints(x);
	if (!box.width || !box.height) {
		box.width = mapping->filling ? mapping->own_width : width;
		box.height = mapping->filling ? mapping->own_height : height;
	} else if (!filling && (hints.flags & XCB_ICCCM_SIZE_HINT_P_RESIZE_INC)) {
		box.width = round_down(box.width, hints.base_width, hints.width_inc);
		box.height = round_down(box.height, hints.base_height, hints.height_inc);
	}
	/* Until its first picture, the policy has not placed it. */
	if (!window->content.drawn && !filling) {
		box.x = x->x;
		box.y = x->y;
	}
	mapping->filling = filling;
	move_resize(x, box);
}

/* A program means the picture, so a caption goes above that. */
static void put(struct x11_mapping *mapping, int x, int y, int width, int height)
{
	int caption = view_caption_height(&mapping->view);
	placement_put(mapping->view.window, (struct rect){x, y - caption, width, height + caption});
}

/* Toolkits claim to have chosen the origin when they have chosen nothing. */
static bool chooses_position(const struct wlr_xwayland_surface *x)
{
	uint32_t flags = size_hints(x).flags;
	return x->override_redirect || (flags & XCB_ICCCM_SIZE_HINT_US_POSITION) ||
	       ((flags & XCB_ICCCM_SIZE_HINT_P_POSITION) && (x->x || x->y));
}

static void handle_commit(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct wlr_surface_state *state = &mapping->view.surface->current;
	xcb_size_hints_t hints = size_hints(mapping->x);
	struct content limits = {
		.min_width = clamp(hints.min_width, 0, INT16_MAX),
		.min_height = clamp(hints.min_height, 0, INT16_MAX),
		.max_width = clamp(hints.max_width, 0, INT16_MAX),
		.max_height = clamp(hints.max_height, 0, INT16_MAX),
	};
	view_commit(&mapping->view, (struct wlr_box){0, 0, state->width, state->height}, limits);
}

static void handle_set_geometry(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct wlr_xwayland_surface *x = mapping->x;
	if (mapping->view.window && mapping->view.window->unmanaged) {
		put(mapping, x->x, x->y, x->width, x->height);
		server_settle(mapping->view.server);
	}
}

void x11_geometry_listen(struct x11_mapping *mapping)
{
	HOOK(mapping, &mapping->x->surface->events.commit, handle_commit);
	HOOK(mapping, &mapping->x->events.set_geometry, handle_set_geometry);
}

void x11_geometry_open(struct x11_mapping *mapping)
{
	const struct wlr_xwayland_surface *x = mapping->x;
	if (chooses_position(x)) {
		put(mapping, x->x, x->y, x->width, x->height);
	}
	if (!x->override_redirect) {
		struct window *window = mapping->view.window;
		placement_request(window, MODE_MAXIMIZED, x->maximized_horz && x->maximized_vert);
		placement_request(window, MODE_FULLSCREEN, x->fullscreen);
	}
	handle_commit(mapping, NULL);
}

void x11_geometry_send(struct x11_mapping *mapping)
{
	configure(mapping, mapping->x->width, mapping->x->height);
}

void x11_geometry_request(struct x11_mapping *mapping,
                          const struct wlr_xwayland_surface_configure_event *wish)
{
	const struct window *window = x11_mapping_managed(mapping);
	if (!window) {
		move_resize(wish->surface, (struct rect){wish->x, wish->y, wish->width, wish->height});
		return;
	}
	if (window->placement.mode == MODE_NORMAL && !window->placement.resizing) {
		mapping->own_width = wish->width;
		mapping->own_height = wish->height;
		placement_stop_asking(mapping->view.window);
		if (wish->mask & (XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y)) {
			put(mapping, wish->x, wish->y, wish->width, wish->height);
		}
	}
	configure(mapping, wish->width, wish->height);
	server_settle(mapping->view.server);
}
