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
	mapping->member->placed |= window->content.drawn;
	move_resize(x, box);
}

/* How far below the place that a program asks for its picture goes, to make room for the caption.
 */
static int gravity_shift(const struct x11_mapping *mapping)
{
	xcb_size_hints_t hints = size_hints(mapping->x);
	int caption = view_caption_height(&mapping->view);
	switch (hints.flags & XCB_ICCCM_SIZE_HINT_P_WIN_GRAVITY ? hints.win_gravity : 0) {
	case XCB_GRAVITY_STATIC:
	case XCB_GRAVITY_SOUTH_WEST:
	case XCB_GRAVITY_SOUTH:
	case XCB_GRAVITY_SOUTH_EAST:
		return 0;
	case XCB_GRAVITY_WEST:
	case XCB_GRAVITY_CENTER:
	case XCB_GRAVITY_EAST:
		return caption / 2;
	default:
		return caption;
	}
}

/* The box is the picture's, so a caption goes above that. */
static void put(struct x11_mapping *mapping, int x, int y, int width, int height)
{
	int caption = view_caption_height(&mapping->view);
	placement_put(mapping->view.window, (struct rect){x, y - caption, width, height + caption});
}

/* Toolkits claim to have chosen the origin when they have chosen nothing. */
static bool chooses_position(const struct x11_mapping *mapping)
{
	const struct wlr_xwayland_surface *x = mapping->x;
	uint32_t flags = size_hints(x).flags;
	return (mapping->traits & X11_EXACT) || (flags & XCB_ICCCM_SIZE_HINT_US_POSITION) ||
	       ((flags & XCB_ICCCM_SIZE_HINT_P_POSITION) && (x->x || x->y));
}

static bool is_lagging(const struct x11_mapping *mapping)
{
	const struct wlr_surface_state *state = &mapping->view.surface->current;
	return state->buffer_width != mapping->x->width || state->buffer_height != mapping->x->height;
}

static void commit(struct x11_mapping *mapping, bool withheld)
{
	const struct wlr_surface_state *state = &mapping->view.surface->current;
	xcb_size_hints_t hints = size_hints(mapping->x);
	struct content limits = {
		.min_width = clamp(hints.min_width, 0, INT16_MAX),
		.min_height = clamp(hints.min_height, 0, INT16_MAX),
		.max_width = clamp(hints.max_width, 0, INT16_MAX),
		.max_height = clamp(hints.max_height, 0, INT16_MAX),
		.lagging = is_lagging(mapping),
	};
	view_withhold(&mapping->view, withheld);
	view_commit(&mapping->view, (struct wlr_box){0, 0, state->width, state->height}, limits);
}

/* X draws a window as it maps it, before it can have heard of a remembered size or a rule's. */
static void handle_commit(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct window *window = x11_mapping_managed(mapping);
	commit(mapping, window && !window->content.drawn && window->asked_width &&
	                    mapping->view.surface->mapped && is_lagging(mapping));
}

static void handle_set_geometry(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const struct wlr_xwayland_surface *x = mapping->x;
	if (mapping->view.window && (mapping->traits & X11_OVERRIDES)) {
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
	if (chooses_position(mapping)) {
		int shift = mapping->member->placed ? 0 : gravity_shift(mapping);
		put(mapping, x->x, x->y + shift, x->width, x->height);
	}
	if (!mapping->view.window->unmanaged) {
		struct window *window = mapping->view.window;
		placement_request(window, MODE_MAXIMIZED, x->maximized_horz && x->maximized_vert);
		placement_request(window, MODE_FULLSCREEN, x->fullscreen);
		/* A picture that is there already has to wait for what the policy will ask. */
		commit(mapping, true);
	}
	handle_commit(mapping, NULL);
}

static void send_extents(const struct x11_member *member, int caption)
{
	x11_wire_set(member->program->xwayland, member->x->window_id, ATOM_NET_FRAME_EXTENTS,
	             XCB_ATOM_CARDINAL, (uint32_t[]){0, 0, caption, 0}, 4);
}

void x11_geometry_send(struct x11_mapping *mapping)
{
	int caption = view_caption_height(&mapping->view);
	if (caption != mapping->told_caption) {
		mapping->told_caption = caption;
		send_extents(mapping->member, caption);
	}
	configure(mapping, mapping->x->width, mapping->x->height);
}

void x11_geometry_foretell(const struct x11_member *member)
{
	bool captioned = x11_kind_wants_caption(member, x11_kind_traits(member)) &&
	                 policy_has_captions(member->program->xwayland->server->policy);
	int guess = captioned ? VIEW_CAPTION_HEIGHT : 0;
	send_extents(member, member->mapping ? view_caption_height(&member->mapping->view) : guess);
}

void x11_geometry_request(struct x11_member *member,
                          const struct wlr_xwayland_surface_configure_event *wish)
{
	struct x11_mapping *mapping = member->mapping;
	const struct window *window = x11_mapping_managed(mapping);
	if (!window) {
		member->placed &= !(wish->mask & XCB_CONFIG_WINDOW_Y);
		move_resize(wish->surface, (struct rect){wish->x, wish->y, wish->width, wish->height});
		return;
	}
	if (window->placement.mode == MODE_NORMAL && !window->placement.resizing) {
		mapping->own_width = wish->width;
		mapping->own_height = wish->height;
		placement_stop_asking(mapping->view.window);
		if (wish->mask & (XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y)) {
			int shift = wish->mask & XCB_CONFIG_WINDOW_Y ? gravity_shift(mapping) : 0;
			put(mapping, wish->x, wish->y + shift, wish->width, wish->height);
		}
	}
	configure(mapping, wish->width, wish->height);
	server_settle(mapping->view.server);
}
