#include "client/views/root.h"

#include <math.h>

#include "client/views/layout.h"
#include "client/views/paint.h"
#include "client/views/preedit.h"
#include "fractional-scale-v1-client-protocol.h"
#include "viewporter-client-protocol.h"
#include "xdg-shell-client-protocol.h"

#define SCALE_DENOMINATOR 120.0
#define MAX_SIDE 16384
#define MAIN_MIN_WIDTH 160
#define MAIN_MIN_HEIGHT 80

/* The room to assume where the compositor does not say how much there is. */
static const struct size default_bounds = {{1280, 720}};

struct root *root_of(const struct fanlight_view *view)
{
	struct tree *tree = view_tree(view);
	struct root *root = NULL;
	return tree ? wl_container_of(tree, root, tree) : NULL;
}

struct root *root_find(const struct fanlight_app *app, const struct wl_surface *surface)
{
	struct root *root;
	wl_list_for_each (root, &app->roots, link) {
		if (root->toplevel.surface == surface && !root->dying) {
			return root;
		}
	}
	return NULL;
}

static struct spec window_spec(const struct root *root, int axis)
{
	const struct plain_toplevel *toplevel = &root->toplevel;
	int configured = axis ? toplevel->height : toplevel->width;
	int wanted = axis ? root->params.height : root->params.width;
	int bound = axis ? toplevel->max_height : toplevel->max_width;
	struct spec room = {bound > 0 ? bound : default_bounds.along[axis], true};
	if (configured > 0) {
		wanted = configured;
	} else if (wanted == FANLIGHT_SIZE_WRAP_CONTENT) {
		wanted = root->tree.top->wanted.along[axis];
	} else if (root->floating.along[axis] > 0) {
		wanted = root->floating.along[axis];
	}
	bool unbound = root->params.flags & (FANLIGHT_FLAG_LAYOUT_NO_LIMITS | FANLIGHT_FLAG_SCALED);
	if (configured <= 0 && bound > 0 && !unbound) {
		wanted = MIN(wanted, bound);
	}
	return layout_spec(MIN(wanted, MAX_SIDE), room);
}

static void leave_out_holes(struct wl_region *region, struct fanlight_view *view, int margin)
{
	if (view->hidden) {
		return;
	}
	if (view->class->may_erase) {
		struct fanlight_frame box = view->bounds;
		wl_region_subtract(region, margin + box.x, margin + box.y, box.width, box.height);
	}
	struct fanlight_view *child;
	view_each_child (child, view) {
		leave_out_holes(region, child, margin);
	}
}

/* The compositor tells from the squares that this leaves out how round the corners are. */
static void set_opaque_region(struct root *root)
{
	const struct fanlight_view *top = root->tree.top;
	const struct fanlight_view *solid =
		top->hollow ? wl_container_of(top->children.next, top, sibling_link) : top;
	struct wl_region *region = wl_compositor_create_region(root->object.app->globals.compositor);
	if (solid->background >> 24 == 0xff && !top->disabled) {
		/* At a fractional scale, the pixels beside a shadow may be shared with it. */
		int at = root->margin, edge = at > 0, radius = root->tree.maximized ? 0 : top->radius;
		int width = solid->bounds.width, height = solid->bounds.height;
		int beside = MAX(radius, edge), below = top->hollow ? edge : beside;
		wl_region_add(region, at + beside, at + edge, MAX(width - 2 * beside, 0),
		              MAX(height - 2 * edge, 0));
		wl_region_add(region, at + edge, at + beside, MAX(width - 2 * edge, 0),
		              MAX(height - beside - below, 0));
		leave_out_holes(region, root->tree.top, at);
	}
	wl_surface_set_opaque_region(root->toplevel.surface, region);
	wl_region_destroy(region);
}

static void set_geometry(struct root *root)
{
	struct fanlight_frame bounds = root->tree.top->bounds;
	int margin = root->margin, grip = root->resizable ? MIN(ROOT_GRIP, margin) : 0;
	xdg_surface_set_window_geometry(root->toplevel.xdg_surface, margin, margin, bounds.width,
	                                bounds.height);
	if (root->viewport) {
		wp_viewport_set_destination(root->viewport, bounds.width + 2 * margin,
		                            bounds.height + 2 * margin);
	}
	struct wl_region *region = wl_compositor_create_region(root->object.app->globals.compositor);
	wl_region_add(region, margin - grip, margin - grip, bounds.width + 2 * grip,
	              bounds.height + 2 * grip);
	wl_surface_set_input_region(root->toplevel.surface, region);
	wl_region_destroy(region);
}

static void lay_out(struct root *root)
{
	struct fanlight_view *top = root->tree.top;
	root->tree.needs_layout = false;
	root->margin = top->shadow && !root->tree.maximized ? PAINT_SHADOW : 0;
	layout_measure(top, (struct spec[]){window_spec(root, FANLIGHT_HORIZONTAL),
	                                    window_spec(root, FANLIGHT_VERTICAL)});
	layout_arrange(top, (struct fanlight_frame){.width = MAX(top->measured.along[0], 1),
	                                            .height = MAX(top->measured.along[1], 1)});
	preedit_place(&root->tree);
}

/* Takes the tree's damage, and returns it in the buffer's pixels. */
static cairo_region_t *take_damage(struct root *root, const struct painter *painter)
{
	cairo_region_t *logical = root->tree.damage, *damage = cairo_region_create();
	for (int i = 0; i < cairo_region_num_rectangles(logical); i++) {
		cairo_rectangle_int_t at;
		cairo_region_get_rectangle(logical, i, &at);
		at = paint_box(painter, (struct fanlight_frame){at.x, at.y, at.width, at.height});
		cairo_region_union_rectangle(damage, &at);
	}
	cairo_region_subtract(logical, logical);
	return damage;
}

static void draw(struct root *root)
{
	struct fanlight_frame bounds = root->tree.top->bounds;
	struct painter painter = {.scale = root->scale, .margin = root->margin};
	int width = MAX((int)lround((bounds.width + 2 * root->margin) * root->scale), 1);
	int height = MAX((int)lround((bounds.height + 2 * root->margin) * root->scale), 1);
	cairo_region_t *damage = take_damage(root, &painter);
	struct swapchain_slot *slot =
		swapchain_advance(&root->swapchain, root->object.app->globals.shm, width, height, damage);
	if (!slot) {
		object_complain(root, "there is no memory for a window of this size");
		cairo_region_destroy(damage);
		return;
	}
	painter.cr = cairo_create(slot->surface);
	painter.damage = damage;
	paint_tree(&painter, &root->tree);
	cairo_destroy(painter.cr);
	cairo_surface_flush(slot->surface);

	set_geometry(root);
	set_opaque_region(root);
	wl_surface_attach(root->toplevel.surface, slot->shm.buffer, 0, 0);
	cairo_rectangle_int_t box;
	cairo_region_get_extents(damage, &box);
	wl_surface_damage_buffer(root->toplevel.surface, box.x, box.y, box.width, box.height);
	cairo_region_destroy(damage);
}

static void handle_frame_done(void *data, struct wl_callback *callback, uint32_t time)
{
	struct root *root = data;
	g_clear_pointer(&root->frame, wl_callback_destroy);
}

/* On another compositor, only the parent makes a window a dialog of its activity. */
static void name_parent(struct root *root)
{
	const struct root *main_root = root_of(root->object.context->main_view);
	if (!root->object.app->fanlight && main_root && main_root != root) {
		xdg_toplevel_set_parent(root->toplevel.xdg_toplevel, main_root->toplevel.xdg_toplevel);
	}
}

/* A parent counts only while it is mapped. */
static void note_mapped(struct root *root)
{
	root->mapped = true;
	if (root->tree.top != root->object.context->main_view) {
		return;
	}
	struct root *other;
	wl_list_for_each (other, &root->object.app->roots, link) {
		if (other->object.context == root->object.context) {
			name_parent(other);
		}
	}
}

void root_describe(struct root *root)
{
	const struct fanlight_view *top = root->tree.top;
	struct xdg_toplevel *toplevel = root->toplevel.xdg_toplevel;
	xdg_toplevel_set_title(toplevel, top->title ? top->title : root->object.app->id);
	xdg_toplevel_set_app_id(toplevel, root->object.app->id);
	if (top == root->object.context->main_view) {
		xdg_toplevel_set_min_size(toplevel, MAIN_MIN_WIDTH, MAIN_MIN_HEIGHT);
	}
	name_parent(root);
}

/* A window without a buffer takes no input, but keeps its token and its place in the stack. */
static void hide(struct root *root)
{
	if (root->window) {
		plain_toplevel_unmap(&root->toplevel, root->object.app->display);
	} else {
		plain_toplevel_renew(&root->toplevel, &root->object.app->globals);
	}
	root->mapped = root->configured = false;
	swapchain_finish(&root->swapchain);
	root_describe(root);
	wl_surface_commit(root->toplevel.surface);
}

static void run_pass(struct root *root)
{
	static const struct wl_callback_listener frame_listener = {.done = handle_frame_done};
	root->urgent = false;
	root->object.app->drawing = true;
	if (root->tree.needs_layout) {
		lay_out(root);
	}
	if (!cairo_region_is_empty(root->tree.damage)) {
		draw(root);
	}
	root->object.app->drawing = false;
	g_clear_pointer(&root->frame, wl_callback_destroy);
	root->frame = wl_surface_frame(root->toplevel.surface);
	wl_callback_add_listener(root->frame, &frame_listener, root);
	wl_surface_commit(root->toplevel.surface);
	if (!root->mapped && root->swapchain.front) {
		note_mapped(root);
	}
}

static void tick(struct object *object)
{
	struct root *root = (struct root *)object;
	if (root->dies_this_turn) {
		root_close(root);
	} else if (root->dying) {
		root->dies_this_turn = true;
		object_wake(object->app);
	} else if (root->tree.top->hidden) {
		if (root->mapped) {
			hide(root);
		}
	} else if (root->configured && (!root->frame || root->urgent) &&
	           (root->tree.needs_layout || !cairo_region_is_empty(root->tree.damage)) &&
	           swapchain_is_ready(&root->swapchain)) {
		run_pass(root);
	}
}

static void handle_configure(void *data, int32_t width, int32_t height)
{
	struct root *root = data;
	struct tree *tree = &root->tree;
	struct fanlight_frame bounds = tree->top->bounds;
	bool maximized = root->toplevel.maximized;
	if (!maximized) {
		root->floating.along[0] = width > 0 ? width : root->floating.along[0];
		root->floating.along[1] = height > 0 ? height : root->floating.along[1];
	}
	struct size room = {{root->toplevel.max_width, root->toplevel.max_height}};
	tree->needs_layout |= memcmp(&room, &root->room, sizeof(room)) != 0;
	root->room = room;
	if (!root->configured || maximized != tree->maximized || (width > 0 && width != bounds.width) ||
	    (height > 0 && height != bounds.height)) {
		root->configured = root->urgent = tree->needs_layout = true;
		tree->maximized = maximized;
		view_damage(tree->top);
	}
}

static void handle_close(void *data)
{
	struct root *root = data;
	view_broadcast(root->tree.top, FANLIGHT_WINDOW_CLOSE_REQUESTED);
}

static void handle_scale(void *data, struct wp_fractional_scale_v1 *proxy, uint32_t scale)
{
	struct root *root = data;
	if (scale > 0 && scale / SCALE_DENOMINATOR != root->scale) {
		root->scale = scale / SCALE_DENOMINATOR;
		view_damage(root->tree.top);
	}
}

static void follow_scale(struct root *root)
{
	static const struct wp_fractional_scale_v1_listener listener = {handle_scale};
	const struct plain_globals *globals = &root->object.app->globals;
	root->scale = 1;
	if (globals->viewporter && globals->fractional_scales) {
		root->viewport = wp_viewporter_get_viewport(globals->viewporter, root->toplevel.surface);
		root->fractional_scale = wp_fractional_scale_manager_v1_get_fractional_scale(
			globals->fractional_scales, root->toplevel.surface);
		wp_fractional_scale_v1_add_listener(root->fractional_scale, &listener, root);
	}
}

static void handle_enter(void *data, struct wl_surface *surface, struct wl_output *output)
{
	struct root *root = data;
	root->output = output;
}

static void handle_leave(void *data, struct wl_surface *surface, struct wl_output *output)
{
}

static const struct wl_surface_listener surface_listener = {
	.enter = handle_enter,
	.leave = handle_leave,
};

void root_set_params(struct root *root, const struct fanlight_params *params)
{
	bool rtl = params->layout_direction == FANLIGHT_LAYOUT_DIRECTION_RTL;
	if (params->width != root->params.width || params->height != root->params.height ||
	    rtl != root->tree.rtl) {
		root->floating = (struct size){0};
		root->tree.needs_layout = true;
	}
	root->tree.rtl = rtl;
	root->params = *params;
	root->params.token = root->params.display = NULL;
}

static void finish(struct object *object)
{
	struct root *root = (struct root *)object;
	root->tree.top->tree = NULL;
	wl_list_remove(&root->link);
	fanlight_window_destroy(root->window);
	g_clear_pointer(&root->frame, wl_callback_destroy);
	g_clear_pointer(&root->fractional_scale, wp_fractional_scale_v1_destroy);
	g_clear_pointer(&root->viewport, wp_viewport_destroy);
	plain_toplevel_drop_role(&root->toplevel);
	swapchain_finish(&root->swapchain);
	g_clear_object(&root->tree.preedit.layout);
	cairo_region_destroy(root->tree.damage);
	g_free(root->parent_token);
	g_free(root->display);
}

/* libwayland leaks a proxy that is destroyed while an event in the queue still names it. */
static void release(struct object *object)
{
	wl_surface_destroy(((struct root *)object)->toplevel.surface);
}

void root_close(struct root *root)
{
	object_destroy(root);
	view_broadcast(root->tree.top, FANLIGHT_WINDOW_DETACHED);
}

static void close_tree(struct tree *tree)
{
	struct root *root = wl_container_of(tree, root, tree);
	root_close(root);
}

struct root *root_create(struct fanlight_view *view, const struct fanlight_params *params)
{
	static const struct plain_toplevel_listener listener = {handle_configure, handle_close};
	struct root *root = object_create(view->object.context, sizeof(*root), finish);
	if (!root) {
		return NULL;
	}
	struct fanlight_app *app = root->object.app;
	root->tree = (struct tree){.top = view, .close = close_tree, .damage = cairo_region_create()};
	view->tree = &root->tree;
	wl_list_insert(&app->roots, &root->link);
	object_set_tick(&root->object, tick);
	root->object.release = release;
	root_set_params(root, params);
	plain_toplevel_init(&root->toplevel, &app->globals, "", &listener, root);
	wl_surface_add_listener(root->toplevel.surface, &surface_listener, root);
	root_describe(root);
	follow_scale(root);
	return root;
}
