#include "compositor/scene/appearance.h"

#include <wlr/types/wlr_alpha_modifier_v1.h>
#include <wlr/types/wlr_compositor.h>

#include "compositor/scene/outline.h"
#include "compositor/scene/piece.h"
#include "compositor/scene/pose.h"

struct appearance {
	struct server *server;
	struct wl_list posed; /* view.look.link: the visible views to dress anew for each frame */
	struct alarm tick;
	struct hook hooks[2];
};

/* Puts a shade under the view's surfaces. Both are black, so their order does not matter. */
static void place_shade(struct view *view, struct shade **shade, struct shade_shape shape,
                        double opacity)
{
	if (!*shade && shape.rect.width > 0) {
		*shade = shade_create(view->tree);
	}
	if (*shade) {
		shade_set_shape(*shade, shape);
		shade_set_opacity(*shade, opacity);
	}
}

/* The window that a dim lies on exactly, or NULL. */
static const struct window *dimmed_by(const struct window *window)
{
	const struct window *main = window_activity(window) ? window->token->main : NULL;
	return main && main != window && rect_equal(main->frame, window->dim.rect) ? main : NULL;
}

/* The scene draws nothing behind this region, so it must not outgrow a stretched buffer's own. */
static void set_opaque_region(const struct piece *piece)
{
	const struct wlr_box *part = &piece->part;
	int width = piece->buffer->dst_width, height = piece->buffer->dst_height;
	pixman_box32_t whole = {0, 0, part->width, part->height};
	pixman_region32_t opaque;
	pixman_region32_init(&opaque);
	pixman_region32_intersect_rect(&opaque, &piece->surface->opaque_region, part->x, part->y,
	                               part->width, part->height);
	pixman_region32_translate(&opaque, -part->x, -part->y);
	if (pixman_region32_contains_rectangle(&opaque, &whole) == PIXMAN_REGION_IN) {
		pixman_region32_reset(&opaque, &(pixman_box32_t){0, 0, width, height});
	} else if (width != part->width || height != part->height) {
		pixman_region32_clear(&opaque);
	}
	wlr_scene_buffer_set_opaque_region(piece->buffer, &opaque);
	pixman_region32_fini(&opaque);
}

static void pose_piece(const struct piece *piece, void *pose)
{
	pose_buffer(piece->buffer, piece->box, piece->opacity, pose);
	set_opaque_region(piece);
}

/* Returns whether the window is in motion. */
static bool dress(struct appearance *appearance, struct view *view, int64_t now)
{
	const struct window *window = view->window;
	bool moving = window_visible(window) && motion_runs(window->policy, &window->motion, now);
	struct pose pose = moving ? motion_pose(window->policy, &window->motion, now) : POSE_AT_REST;
	pose.opacity *= (double)window->alpha / FRACTION_ONE;

	view->look.dim_amount = (double)window->dim.amount / FRACTION_ONE;
	const struct window *dimmed = dimmed_by(window);
	place_shade(view, &view->look.dim,
	            dimmed ? outline_of(dimmed) : (struct shade_shape){.rect = window->dim.rect},
	            pose.dim_opacity * view->look.dim_amount);
	place_shade(view, &view->look.backdrop,
	            (struct shade_shape){.rect = window_has_backdrop(window) ? window->frame
	                                                                     : (struct rect){0}},
	            pose.opacity);

	bool posed =
		moving || window->alpha < FRACTION_ONE || view->stretch_x != 1 || view->stretch_y != 1;
	if (posed || view->look.posed) {
		piece_each(view, pose_piece, &pose);
	}
	view->look.posed = posed;
	wl_list_remove(&view->look.link);
	wl_list_init(&view->look.link);
	/* The dimmed window may change its corners with any commit. */
	if ((posed || dimmed) && window_visible(window)) {
		wl_list_insert(&appearance->posed, &view->look.link);
	}
	return moving;
}

/* The scene undoes a buffer's pose at each commit of its surface, so this runs for every frame. */
static bool dress_all(struct appearance *appearance, int64_t now)
{
	bool moving = false;
	struct view *view, *next;
	wl_list_for_each_safe (view, next, &appearance->posed, look.link) {
		moving |= dress(appearance, view, now);
	}
	return moving;
}

static void handle_render(void *owner, void *data)
{
	struct appearance *appearance = owner;
	dress_all(appearance, server_now(appearance->server));
}

static void handle_tick(struct alarm *alarm)
{
	struct appearance *appearance = wl_container_of(alarm, appearance, tick);
	int64_t now = server_now(appearance->server);
	if (dress_all(appearance, now)) {
		clock_set_alarm(&appearance->server->clock, alarm, now + POSE_TICK);
	}
}

static void handle_window(void *owner, void *data)
{
	struct appearance *appearance = owner;
	const struct server_change *change = data;
	struct view *view = change->window->data;
	int64_t now = server_now(appearance->server);
	if (change->what & CHANGE_REMOVED) {
		wl_list_remove(&view->look.link);
		wl_list_init(&view->look.link);
	} else if (dress(appearance, view, now) && !appearance->tick.link.next) {
		clock_set_alarm(&appearance->server->clock, &appearance->tick, now + POSE_TICK);
	}
}

static void finish(void *part)
{
	struct appearance *appearance = part;
	clock_set_alarm(&appearance->server->clock, &appearance->tick, TIME_NEVER);
}

bool appearance_start(struct server *server)
{
	struct appearance *appearance = SERVER_ADD_PART(server, struct appearance, finish);
	if (!appearance) {
		return false;
	}
	appearance->server = server;
	appearance->tick.ring = handle_tick;
	wl_list_init(&appearance->posed);
	HOOK(appearance, &server->events.window, handle_window);
	HOOK(appearance, &server->events.render, handle_render);
	return wlr_alpha_modifier_v1_create(server->display);
}
