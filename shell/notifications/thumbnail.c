#include "shell/notifications/thumbnail.h"

#include "shell/parts/picture.h"

#define SIDE FANLIGHT_SHELL_NOTIFICATIONS_V1_LIMIT_SIDE
#define CANDIDATES 4

/* Other senders wait meanwhile. */
#define PATIENCE_US (2L * G_USEC_PER_SEC)

static cairo_surface_t *load(const struct arguments *arguments, int index)
{
	if (index == 0 || index == CANDIDATES - 1) {
		return arguments_convert_image(index ? &arguments->old_image : &arguments->image);
	}
	const char *place = arguments->places[index - 1];
	g_autofree char *path = g_filename_from_uri(place, NULL, NULL);
	return *place ? picture_load_icon(path ? path : place) : NULL;
}

static cairo_surface_t *shrink(cairo_surface_t *picture)
{
	cairo_surface_t *square = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
	cairo_t *cr = cairo_create(square);
	bool drawn = picture_draw(picture, cr, SIDE, SIDE, false);
	cairo_destroy(cr);
	cairo_surface_flush(square);
	if (!drawn) {
		g_clear_pointer(&square, cairo_surface_destroy);
	}
	return square;
}

bool thumbnail_make(struct thumbnail *thumbnail, const struct arguments *arguments)
{
	if (!thumbnail->deadline) {
		thumbnail->deadline = g_get_monotonic_time() + PATIENCE_US;
	}
	while (!thumbnail->square && (thumbnail->candidate || thumbnail->tried < CANDIDATES)) {
		if (!thumbnail->candidate) {
			thumbnail->candidate = load(arguments, thumbnail->tried++);
			continue;
		}
		if (picture_prepare(thumbnail->candidate, SIDE)) {
			thumbnail->square = shrink(thumbnail->candidate);
		} else if (g_get_monotonic_time() < thumbnail->deadline) {
			return false;
		}
		g_clear_pointer(&thumbnail->candidate, cairo_surface_destroy);
	}
	return true;
}

void thumbnail_finish(struct thumbnail *thumbnail)
{
	cairo_surface_destroy(thumbnail->candidate);
	cairo_surface_destroy(thumbnail->square);
}
