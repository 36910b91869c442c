#include "client/views/keys.h"

#include <xkbcommon/xkbcommon-keysyms.h>

static void set_focus(struct tree *tree, struct fanlight_view *view)
{
	view_damage(tree->focused);
	view_damage(view);
	tree->focused = view;
}

void fanlight_view_focus(struct fanlight_view *view)
{
	struct tree *tree = view && object_enter(view) ? view_tree(view) : NULL;
	if (!tree) {
		return;
	}
	for (const struct fanlight_view *each = view; each; each = each->parent) {
		if (each->hidden || each->disabled) {
			return;
		}
	}
	set_focus(tree, view);
}

bool fanlight_view_has_focus(const struct fanlight_view *view)
{
	const struct tree *tree = view_tree(view);
	return tree && tree->focused == view;
}

static void collect_stops(struct fanlight_view *view, GPtrArray *stops)
{
	if (view->hidden || view->disabled) {
		return;
	}
	if (view_is_clickable(view) && !view->skips_focus) {
		g_ptr_array_add(stops, view);
	}
	struct fanlight_view *child;
	view_each_child (child, view) {
		collect_stops(child, stops);
	}
}

static void move_focus(struct tree *tree, bool forward)
{
	GPtrArray *stops = g_ptr_array_new();
	collect_stops(tree->top, stops);
	guint count = stops->len, index = 0;
	if (g_ptr_array_find(stops, tree->focused, &index)) {
		set_focus(tree, stops->pdata[(index + (forward ? 1 : count - 1)) % count]);
	} else if (count > 0) {
		set_focus(tree, stops->pdata[forward ? 0 : count - 1]);
	}
	tree->shows_focus = true;
	/* A column that scrolls brings the focus into view as it is laid out. */
	view_relayout(tree->top);
	g_ptr_array_unref(stops);
}

void fanlight_view_focus_first(struct fanlight_view *view)
{
	struct tree *tree = object_enter(view) ? view_tree(view) : NULL;
	if (tree) {
		set_focus(tree, NULL);
		move_focus(tree, true);
	}
}

static void navigate(struct tree *tree, const struct fanlight_key *key)
{
	switch (key->keysym) {
	case XKB_KEY_Tab:
	case XKB_KEY_ISO_Left_Tab:
		move_focus(tree, key->keysym == XKB_KEY_Tab && !(key->modifiers & FANLIGHT_MODIFIER_SHIFT));
		break;
	case XKB_KEY_Down:
	case XKB_KEY_Up:
		move_focus(tree, key->keysym == XKB_KEY_Down);
		break;
	case XKB_KEY_Right:
	case XKB_KEY_Left:
		move_focus(tree, (key->keysym == XKB_KEY_Right) != tree->rtl);
		break;
	default:
		break;
	}
}

static bool is_click(const struct fanlight_key *key)
{
	return key->keysym == XKB_KEY_Return || key->keysym == XKB_KEY_KP_Enter ||
	       key->keysym == XKB_KEY_space;
}

void keys_dispatch(struct tree *tree, const struct fanlight_key *key)
{
	if (!tree->top || tree->top->hidden) {
		return;
	}
	for (struct fanlight_view *view = tree->focused ? tree->focused : tree->top; view;
	     view = view->parent) {
		if ((view->on_key && view->on_key(view->key_data, view, key)) || view_tree(view) != tree) {
			return;
		}
		if (view == tree->focused && view_is_clickable(view) && is_click(key)) {
			fanlight_private_click(view);
			return;
		}
	}
	navigate(tree, key);
}
