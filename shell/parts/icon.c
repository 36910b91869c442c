#include "shell/parts/icon.h"

#include "shell/parts/label.h"
#include "shell/parts/picture.h"

static void draw(void *data, cairo_t *cr, double width, double height)
{
	const struct icon *icon = data;
	if (!picture_draw(icon->picture, cr, width, height, false)) {
		fanlight_view_set_visible(icon->canvas, false);
		fanlight_view_set_visible(icon->tile, true);
	}
}

void icon_add(struct icon *icon, struct fanlight_view *container, int size,
              enum fanlight_text_style style)
{
	struct fanlight_context *context = fanlight_view_get_context(container);
	icon->size = size;
	icon->canvas = fanlight_view_add(container, fanlight_canvas_create(context, draw, icon));
	fanlight_view_set_size(icon->canvas, size, size);
	icon->tile = label_add(container, style, 1);
	fanlight_view_set_size(icon->tile, size, size);
	fanlight_view_set_gravity(icon->tile, FANLIGHT_GRAVITY_CENTER);
}

void icon_set(struct icon *icon, const char *name, cairo_surface_t *picture)
{
	static const uint32_t colors[] = {0xff4f7fc0, 0xff3f9480, 0xffb8703f,
	                                  0xff8668c0, 0xffb85c78, 0xff5d8a48};
	char initial[8] = "";
	g_unichar_to_utf8(g_unichar_toupper(g_utf8_get_char(name)), initial);
	label_set(icon->tile, initial);
	fanlight_view_set_background(icon->tile, colors[g_str_hash(name) % G_N_ELEMENTS(colors)],
	                             icon->size / 4);
	fanlight_view_set_visible(icon->tile, !picture);
	fanlight_view_set_visible(icon->canvas, picture);
	if (picture != icon->picture) {
		icon->picture = picture;
		fanlight_view_invalidate(icon->canvas);
	}
}

void icon_set_badge(struct icon *icon, struct badge *badge)
{
	if (badge->icon) {
		badge->picture = picture_load_icon(badge->icon);
		g_clear_pointer(&badge->icon, g_free);
	}
	icon_set(icon, badge->nameless ? "?" : badge->name, badge->picture);
	/* The last picture may be gone, and this one have its address. */
	fanlight_view_invalidate(icon->canvas);
}
