#include "shell/parts/picture.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "shell/parts/entries.h"

#define MAX_ICON_SIDE 2048

cairo_surface_t *picture_load(const char *path, const char **cause)
{
	struct stat status;
	if (access(path, R_OK) != 0 || stat(path, &status) != 0) {
		*cause = g_strerror(errno);
		return NULL;
	}
	/* Opening a pipe would wait for ever. */
	cairo_surface_t *picture =
		S_ISREG(status.st_mode) ? cairo_image_surface_create_from_png(path) : NULL;
	if (picture && cairo_surface_status(picture) == CAIRO_STATUS_SUCCESS) {
		return picture;
	}
	cairo_surface_destroy(picture);
	*cause = "it is not a whole PNG file of a usable size";
	return NULL;
}

/* An app supplies its icon, and a small file can unpack to gigabytes. */
static cairo_surface_t *load_small(const char *path)
{
	struct {
		char opening[16];
		uint32_t width, height;
	} header;
	FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "re") : NULL;
	if (!file) {
		return NULL;
	}
	bool small = fread(&header, sizeof(header), 1, file) == 1 &&
	             GUINT32_FROM_BE(header.width) <= MAX_ICON_SIDE &&
	             GUINT32_FROM_BE(header.height) <= MAX_ICON_SIDE;
	fclose(file);
	const char *cause = NULL;
	return small ? picture_load(path, &cause) : NULL;
}

cairo_surface_t *picture_load_icon(const char *name)
{
	/* The best first: large enough for a display of scale 2, and quick to read. */
	static const char *const places[] = {
		"icons/hicolor/64x64/apps",   "icons/hicolor/96x96/apps",
		"icons/hicolor/128x128/apps", "icons/hicolor/48x48/apps",
		"icons/hicolor/256x256/apps", "icons/hicolor/32x32/apps",
		"icons/hicolor/512x512/apps", "pixmaps",
	};
	if (g_path_is_absolute(name)) {
		return load_small(name);
	}
	g_autofree char *file = g_strconcat(name, g_str_has_suffix(name, ".png") ? "" : ".png", NULL);
	g_auto(GStrv) folders = entries_data_folders();
	cairo_surface_t *icon = NULL;
	for (char **folder = folders; *folder; folder++) {
		for (size_t i = 0; !icon && i < G_N_ELEMENTS(places); i++) {
			g_autofree char *path = g_build_filename(*folder, places[i], file, NULL);
			icon = load_small(path);
		}
	}
	return icon;
}

cairo_surface_t *picture_read_square(int fd, int side)
{
	cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, side, side);
	unsigned char *pixels = cairo_image_surface_get_data(picture);
	ssize_t size = (ssize_t)cairo_image_surface_get_stride(picture) * side;
	if (!pixels || size == 0 || pread(fd, pixels, size, 0) != size) {
		cairo_surface_destroy(picture);
		return NULL;
	}
	cairo_surface_mark_dirty(picture);
	return picture;
}

void picture_draw(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover)
{
	double own_width = cairo_image_surface_get_width(picture);
	double own_height = cairo_image_surface_get_height(picture);
	double scale = (cover ? fmax : fmin)(width / own_width, height / own_height);
	if (scale <= 0) {
		return;
	}
	cairo_save(cr);
	cairo_translate(cr, (width - own_width * scale) / 2, (height - own_height * scale) / 2);
	cairo_scale(cr, scale, scale);
	cairo_set_source_surface(cr, picture, 0, 0);
	cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
	cairo_rectangle(cr, 0, 0, own_width, own_height);
	cairo_fill(cr);
	cairo_restore(cr);
}
