#include "client/views/view.h"

struct tree *view_tree(const struct fanlight_view *view)
{
	while (view && view->parent) {
		view = view->parent;
	}
	return view ? view->tree : NULL;
}

void view_damage(const struct fanlight_view *view)
{
	struct tree *tree = view_tree(view);
	if (tree) {
		struct fanlight_frame at = view->bounds;
		cairo_region_union_rectangle(tree->damage,
		                             &(cairo_rectangle_int_t){at.x, at.y, at.width, at.height});
	}
}

void view_relayout(const struct fanlight_view *view)
{
	struct tree *tree = view_tree(view);
	if (tree) {
		tree->needs_layout = true;
	}
}

static void collect(struct fanlight_view *view, GPtrArray *listeners)
{
	if (view->on_window) {
		g_ptr_array_add(listeners, view);
	}
	struct fanlight_view *child;
	view_each_child (child, view) {
		collect(child, listeners);
	}
}

void view_broadcast(struct fanlight_view *view, enum fanlight_window_event event)
{
	GPtrArray *listeners = g_ptr_array_new();
	collect(view, listeners);
	for (guint i = 0; i < listeners->len; i++) {
		struct fanlight_view *each = listeners->pdata[i];
		if (!each->object.dead && each->on_window &&
		    (event == FANLIGHT_WINDOW_DETACHED || view_tree(each))) {
			each->on_window(each->window_data, each, event);
		}
	}
	g_ptr_array_unref(listeners);
}

void fanlight_private_click(struct fanlight_view *view)
{
	if (view->on_click) {
		view->on_click(view->click_data, view);
	}
	if (view->after_click && !view->object.dead) {
		view->after_click(view->after_click_data, view);
	}
}

static bool is_within(const struct fanlight_view *view, const struct fanlight_view *ancestor)
{
	while (view && view != ancestor) {
		view = view->parent;
	}
	return view;
}

/* Takes focus, hover, touch and preedit text away from a view that can no longer have them. */
static void withdraw(struct fanlight_view *view)
{
	struct tree *tree = view_tree(view);
	if (tree) {
		tree->focused = is_within(tree->focused, view) ? NULL : tree->focused;
		tree->hovered = is_within(tree->hovered, view) ? NULL : tree->hovered;
		tree->touched = is_within(tree->touched, view) ? NULL : tree->touched;
		if (is_within(tree->preedit.caret, view)) {
			tree->preedit.caret = NULL;
			tree->needs_layout = true;
		}
	}
}

static void take_out(struct fanlight_view *view)
{
	bool attached = view_tree(view);
	withdraw(view);
	view_damage(view);
	view_relayout(view);
	wl_list_remove(&view->sibling_link);
	view->parent = NULL;
	if (attached) {
		view_broadcast(view, FANLIGHT_WINDOW_DETACHED);
	}
}

static struct fanlight_view *first_child(const struct fanlight_view *view)
{
	struct fanlight_view *child = NULL;
	return wl_list_empty(&view->children)
	           ? NULL
	           : wl_container_of(view->children.next, child, sibling_link);
}

static void destroy_children(struct fanlight_view *view)
{
	for (struct fanlight_view *child; (child = first_child(view));) {
		object_destroy(child);
	}
}

static void finish(struct object *object)
{
	struct fanlight_view *view = (struct fanlight_view *)object;
	if (view->tree) {
		view->tree->close(view->tree);
	} else if (view->parent) {
		take_out(view);
	}
	destroy_children(view);
	if (view->class->finish) {
		view->class->finish(view);
	}
	g_free(view->title);
	g_free(view->label);
}

void *view_create(struct fanlight_context *context, const struct view_class *class, size_t size)
{
	struct fanlight_view *view = object_create(context, size, finish);
	if (view) {
		view->class = class;
		view->wanted = (struct size){{FANLIGHT_SIZE_WRAP_CONTENT, FANLIGHT_SIZE_WRAP_CONTENT}};
		wl_list_init(&view->children);
	}
	return view;
}

bool view_enter_as(struct fanlight_view *view, const struct view_class *class, const char *message)
{
	if (!object_enter(view)) {
		return false;
	}
	if (view->class != class) {
		object_complain(view, message);
	}
	return view->class == class;
}

static const char *why_not_add(const struct fanlight_view *container,
                               const struct fanlight_view *child)
{
	if (!container->class->arrange) {
		return "only a frame or a linear view can hold other views";
	}
	if (child->parent || child->tree || child->internal) {
		return "the view has a parent, or is a window; remove it from there first";
	}
	if (child->object.app != container->object.app) {
		return "the view belongs to another app";
	}
	return is_within(container, child) ? "a view cannot be put inside itself" : NULL;
}

struct fanlight_view *fanlight_view_add(struct fanlight_view *container,
                                        struct fanlight_view *child)
{
	if (!object_enter_structure(container) || !object_enter(child)) {
		return NULL;
	}
	const char *mistake = why_not_add(container, child);
	if (mistake) {
		object_complain(container, mistake);
		return NULL;
	}
	child->parent = container;
	child->bounds = (struct fanlight_frame){0};
	wl_list_insert(container->children.prev, &child->sibling_link);
	if (view_tree(child)) {
		view_relayout(child);
		view_broadcast(child, FANLIGHT_WINDOW_ATTACHED);
	}
	return child;
}

bool view_replace_child(struct fanlight_view *container, struct fanlight_view *child)
{
	struct fanlight_view *old = first_child(container);
	if (child && child == old) {
		return true;
	}
	const char *mistake = child ? why_not_add(container, child) : NULL;
	if (mistake) {
		object_complain(container, mistake);
		return false;
	}
	if (old) {
		take_out(old);
	}
	return !child || fanlight_view_add(container, child);
}

static bool may_take(struct fanlight_view *view)
{
	if (!object_enter_structure(view)) {
		return false;
	}
	if (view->internal) {
		object_complain(view, "the view is a part of its activity or dialog, and goes with that");
	}
	return !view->internal;
}

void fanlight_view_remove(struct fanlight_view *child)
{
	if (may_take(child) && child->parent) {
		take_out(child);
	}
}

void fanlight_view_destroy(struct fanlight_view *view)
{
	if (may_take(view)) {
		object_destroy(view);
	}
}

void fanlight_view_clear(struct fanlight_view *container)
{
	if (may_take(container)) {
		destroy_children(container);
	}
}

void fanlight_view_set_visible(struct fanlight_view *view, bool visible)
{
	if (object_enter(view) && view->hidden == visible) {
		view->hidden = !visible;
		withdraw(view);
		view_damage(view);
		view_relayout(view);
	}
}

void fanlight_view_set_enabled(struct fanlight_view *view, bool enabled)
{
	if (object_enter(view) && view->disabled == enabled) {
		view->disabled = !enabled;
		withdraw(view);
		view_damage(view);
	}
}

bool fanlight_view_is_attached(const struct fanlight_view *view)
{
	return view_tree(view);
}
