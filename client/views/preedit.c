#include "client/views/preedit.h"

#include <pango/pangocairo.h>

#include "client/views/text.h"

#define X FANLIGHT_HORIZONTAL
#define Y FANLIGHT_VERTICAL
#define CURSOR_WIDTH 2
#define SELECTION_COLOR ((FANLIGHT_COLOR_ACCENT & 0xffffff) | 0x50000000)

void fanlight_view_on_preedit(struct fanlight_view *view, fanlight_preedit_func func, void *data)
{
	if (object_enter(view)) {
		view->on_preedit = func;
		view->preedit_data = data;
	}
}

/* The view before the caret, which in a field holds the text so far. */
static const struct fanlight_view *view_before(const struct fanlight_view *caret)
{
	const struct fanlight_view *view = NULL;
	return caret->parent && caret->sibling_link.prev != &caret->parent->children
	           ? wl_container_of(caret->sibling_link.prev, view, sibling_link)
	           : NULL;
}

static void insert(PangoAttrList *list, PangoAttribute *attribute, int begin, int end)
{
	attribute->start_index = begin;
	attribute->end_index = end;
	pango_attr_list_insert(list, attribute);
}

static guint16 channel(uint32_t color, int shift)
{
	return (color >> shift & 0xff) * 0x101;
}

static void set_text(struct preedit *preedit, const char *text, int begin, int end)
{
	PangoLayout *layout =
		text_imitate(preedit->caret->object.app, view_before(preedit->caret), &preedit->color);
	pango_layout_set_single_paragraph_mode(layout, true);
	pango_layout_set_text(layout, text, -1);
	PangoAttrList *list = pango_attr_list_new();
	pango_attr_list_insert(list, pango_attr_underline_new(PANGO_UNDERLINE_SINGLE));
	if (begin < end) {
		uint32_t color = SELECTION_COLOR;
		insert(list,
		       pango_attr_background_new(channel(color, 16), channel(color, 8), channel(color, 0)),
		       begin, end);
		insert(list, pango_attr_background_alpha_new(channel(color, 24)), begin, end);
	}
	pango_layout_set_attributes(layout, list);
	pango_attr_list_unref(list);
	pango_layout_get_pixel_size(layout, &preedit->size.along[X], &preedit->size.along[Y]);
	preedit->layout = layout;
	preedit->cursor = end;
}

void preedit_set(struct tree *tree, struct fanlight_view *caret, const char *text, int begin,
                 int end)
{
	struct preedit *preedit = &tree->preedit;
	if (!*text && !preedit->caret) {
		return;
	}
	g_clear_object(&preedit->layout);
	*preedit = (struct preedit){.caret = *text ? caret : NULL, .box = preedit->box};
	tree->needs_layout = true;
	bool drawn =
		caret->on_preedit && caret->on_preedit(caret->preedit_data, caret, text, begin, end);
	if (!drawn && view_tree(caret) == tree && preedit->caret == caret) {
		set_text(preedit, text, begin, end);
	}
}

/* The nearest view around the caret that hides what is behind it. */
static const struct fanlight_view *field_of(const struct fanlight_view *caret)
{
	const struct fanlight_view *field = caret->parent ? caret->parent : caret;
	while (field->parent && field->background >> 24 != 0xff) {
		field = field->parent;
	}
	return field;
}

static bool is_light(uint32_t color)
{
	return 3 * (color >> 16 & 0xff) + 6 * (color >> 8 & 0xff) + (color & 0xff) > 10 * 0x80;
}

/* It covers a caret that is a mere line, and slides back from the field's end to stay in it. */
static struct fanlight_frame find_box(const struct tree *tree, const struct fanlight_view *field)
{
	const struct preedit *preedit = &tree->preedit;
	struct fanlight_frame caret = preedit->caret->bounds, room = field->bounds;
	int left = room.x + field->padding.left, right = room.x + room.width - field->padding.right;
	int covered = MIN(caret.width, CURSOR_WIDTH);
	struct fanlight_frame box = {
		.width = MIN(preedit->size.along[X] + CURSOR_WIDTH, MAX(right - left, 0)),
		.height = MIN(MAX(preedit->size.along[Y], caret.height), room.height),
	};
	box.x = tree->rtl ? caret.x + covered - box.width : caret.x + caret.width - covered;
	box.x = MAX(MIN(box.x, right - box.width), left);
	box.y = caret.y + (caret.height - box.height) / 2;
	box.y = MAX(MIN(box.y, room.y + room.height - box.height), room.y);
	return box;
}

static void damage(struct tree *tree)
{
	struct fanlight_frame box = tree->preedit.box;
	cairo_region_union_rectangle(tree->damage,
	                             &(cairo_rectangle_int_t){box.x, box.y, box.width, box.height});
}

void preedit_place(struct tree *tree)
{
	struct preedit *preedit = &tree->preedit;
	damage(tree);
	preedit->box = (struct fanlight_frame){0};
	if (!preedit->caret || !preedit->layout) {
		return;
	}
	const struct fanlight_view *field = field_of(preedit->caret);
	preedit->background =
		field->background >> 24 == 0xff ? field->background : FANLIGHT_COLOR_SURFACE;
	if (is_light(preedit->color) == is_light(preedit->background)) {
		preedit->color =
			is_light(preedit->background) ? FANLIGHT_COLOR_ON_ACCENT : FANLIGHT_COLOR_TEXT;
	}
	preedit->box = find_box(tree, field);
	damage(tree);
}

void preedit_draw(const struct preedit *preedit, cairo_t *cr)
{
	PangoRectangle cursor = {0};
	if (preedit->cursor >= 0) {
		pango_layout_get_cursor_pos(preedit->layout, preedit->cursor, &cursor, NULL);
	}
	/* Text that is too long for its field scrolls, so that the cursor shows. */
	int cursor_x = PANGO_PIXELS(cursor.x);
	int x = MIN(preedit->box.width - CURSOR_WIDTH - cursor_x, 0);
	int y = (preedit->box.height - preedit->size.along[Y]) / 2;
	fanlight_cairo_set_color(cr, preedit->background);
	cairo_paint(cr);
	fanlight_cairo_set_color(cr, preedit->color);
	cairo_move_to(cr, x, y);
	pango_cairo_show_layout(cr, preedit->layout);
	cairo_new_path(cr);
	if (preedit->cursor >= 0) {
		fanlight_cairo_set_color(cr, FANLIGHT_COLOR_ACCENT);
		cairo_rectangle(cr, x + cursor_x, y, CURSOR_WIDTH, preedit->size.along[Y]);
		cairo_fill(cr);
	}
}
