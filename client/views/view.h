/* The tree of views, and what every kind of view has. It knows nothing of Wayland. */
#pragma once

#include "client/views/object.h"

/* Far beyond any display, and small enough that sums of lengths cannot overflow. */
#define VIEW_MAX_LENGTH 1000000

/* A length that a view must have, or must stay within. */
struct spec {
	int size;
	bool exact;
};

/* Indexed by enum fanlight_orientation. */
struct size {
	int along[2];
};

/* What sets a kind of view apart. All of it is about the content, inside the padding. */
struct view_class {
	struct size (*measure)(struct fanlight_view *view, const struct spec specs[2]);
	void (*arrange)(struct fanlight_view *view, struct fanlight_frame inner); /* containers only */
	void (*draw)(struct fanlight_view *view, cairo_t *cr, double width, double height);
	void (*finish)(struct fanlight_view *view);
	int (*line_height)(struct fanlight_view *view); /* text only */
	bool may_erase; /* what is drawn under it */
};

/* The text that an input method is composing. */
struct preedit {
	struct fanlight_view *caret; /* NULL while there is none */
	PangoLayout *layout; /* NULL if the program draws it */
	int cursor; /* in bytes, or -1 for none */
	uint32_t color, background;
	struct size size; /* of the text */
	struct fanlight_frame box; /* what shows of it */
};

/* What the views of one window share. The window reads from it what they need. */
struct tree {
	struct fanlight_view *top;
	void (*close)(struct tree *tree);
	bool needs_layout;
	cairo_region_t *damage;
	bool rtl, maximized, has_keyboard;
	struct fanlight_view *focused, *hovered, *touched;
	bool pressed; /* letting go now would click `touched` */
	bool shows_focus; /* the keyboard was used last */
	struct preedit preedit;
};

struct fanlight_view {
	struct object object;
	const struct view_class *class;
	struct fanlight_view *parent;
	struct wl_list children, sibling_link;
	struct tree *tree; /* of the top view only */
	char *title, *label;
	enum fanlight_role role;
	bool selected;
	bool internal; /* a part of an activity or a dialog, which the program may not take away */

	struct size wanted, measured;
	int max_width, max_height;
	double weight;
	struct {
		int left, top, right, bottom;
	} padding;
	uint32_t gravity, layout_gravity;
	struct fanlight_frame bounds;

	uint32_t background;
	int radius;
	bool hollow; /* it surrounds another program's square picture, which would hide an inner edge */
	bool shadow, hidden, disabled, skips_focus, is_caret;

	fanlight_click_func on_click, after_click;
	fanlight_touch_func on_touch;
	fanlight_scroll_func on_scroll;
	fanlight_key_func on_key;
	fanlight_window_func on_window;
	fanlight_preedit_func on_preedit;
	void *click_data, *after_click_data, *touch_data, *scroll_data, *key_data, *window_data;
	void *preedit_data;
};

#define view_each_child(child, view) wl_list_for_each (child, &(view)->children, sibling_link)

/* `size` is that of a struct that starts with the view. */
void *view_create(struct fanlight_context *context, const struct view_class *class, size_t size);

/* object_enter(), and a complaint if the view is of another class. */
bool view_enter_as(struct fanlight_view *view, const struct view_class *class, const char *message);

/* The tree that the view is in, or NULL. */
struct tree *view_tree(const struct fanlight_view *view);

void view_damage(const struct fanlight_view *view);
void view_relayout(const struct fanlight_view *view);

/* Tells the view and all in it. Their callbacks may change anything. */
void view_broadcast(struct fanlight_view *view, enum fanlight_window_event event);

/* Makes `child`, which may be NULL, the container's only one. False on a mistake. */
bool view_replace_child(struct fanlight_view *container, struct fanlight_view *child);

static inline bool view_is_clickable(const struct fanlight_view *view)
{
	return view->on_click || view->after_click;
}

/* Text in a fixed square, such as an initial in place of an icon, is a picture and not words. */
static inline bool view_is_symbol(const struct fanlight_view *view)
{
	return view->wanted.along[0] >= 0 && view->wanted.along[0] == view->wanted.along[1];
}

/* Exported for client/atspi/. */
void fanlight_private_click(struct fanlight_view *view);
