#include "shell/parts/picture.h"

#include <errno.h>
#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

#include "client/views/canvas.h"
#include "shell/decoder/order.h"
#include "shell/decoder/scaling.h"
#include "shell/parts/entries.h"
#include "shell/parts/icon_theme.h"
#include "shell/parts/rendition.h"

#define MAX_ICON_SIDE 2048
#define USUAL_ICON_SIZE 32
#define MAX_SIZES 8 /* of one picture */

/* An app that has just been installed may have brought new folders. */
#define THEME_LIFE_US (5L * G_USEC_PER_SEC)

struct size {
	int width, height;
	bool cover, symbolic;
	struct rendition *rendition;
};

struct source {
	char *path;
	char *icon; /* a name in the theme, for which `path` is only one of the files; or NULL */
	int max_side;
	GArray *sizes; /* struct size, the oldest first */
};

/* A picture is drawn from a canvas's callback, which has nothing to find these by. */
static struct {
	struct renditions *renditions;
	struct wl_list waiting; /* canvases */
	char *theme_name;
	struct icon_theme *theme; /* NULL until it is needed */
	int64_t theme_expiry;
} pictures;

static const cairo_user_data_key_t source_key;

static void wake(void *data)
{
	fanlight_private_canvas_wake(&pictures.waiting);
}

void picture_start(struct fanlight_context *context)
{
	wl_list_init(&pictures.waiting);
	pictures.renditions = renditions_create(context, wake, NULL);
}

void picture_stop(void)
{
	wake(NULL);
	g_clear_pointer(&pictures.renditions, renditions_destroy);
	picture_set_icon_theme(NULL);
}

void picture_set_icon_theme(const char *name)
{
	g_clear_pointer(&pictures.theme, icon_theme_destroy);
	g_free(pictures.theme_name);
	pictures.theme_name = g_strdup(name);
}

static char *find_icon(const char *name, int size, int scale)
{
	if (!pictures.theme || g_get_monotonic_time() > pictures.theme_expiry) {
		g_clear_pointer(&pictures.theme, icon_theme_destroy);
		g_auto(GStrv) folders = entries_data_folders();
		pictures.theme = icon_theme_load(pictures.theme_name ? pictures.theme_name : "", folders);
		pictures.theme_expiry = g_get_monotonic_time() + THEME_LIFE_US;
	}
	return icon_theme_find(pictures.theme, name, size, scale);
}

static void clear_size(void *size)
{
	rendition_release(((struct size *)size)->rendition);
}

static void free_source(void *data)
{
	struct source *source = data;
	g_array_unref(source->sizes);
	g_free(source->path);
	g_free(source->icon);
	g_free(source);
}

static cairo_surface_t *create(const char *path, const char *icon, int max_side, const char **cause)
{
	struct stat status;
	if (access(path, R_OK) != 0 || stat(path, &status) != 0) {
		*cause = g_strerror(errno);
		return NULL;
	}
	if (!S_ISREG(status.st_mode)) {
		*cause = "it is not a regular file";
		return NULL;
	}
	struct source *source = g_new(struct source, 1);
	*source = (struct source){g_strdup(path), g_strdup(icon), max_side,
	                          g_array_new(false, false, sizeof(struct size))};
	g_array_set_clear_func(source->sizes, clear_size);
	cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1, 1);
	cairo_surface_set_user_data(picture, &source_key, source, free_source);
	return picture;
}

cairo_surface_t *picture_load(const char *path, const char **cause)
{
	return create(path, NULL, ORDER_MAX_SIDE, cause);
}

cairo_surface_t *picture_load_icon(const char *name)
{
	const char *cause = NULL;
	if (g_path_is_absolute(name)) {
		return create(name, NULL, MAX_ICON_SIDE, &cause);
	}
	g_autofree char *path = find_icon(name, USUAL_ICON_SIZE, 1);
	return path ? create(path, name, MAX_ICON_SIDE, &cause) : NULL;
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

/* The display's pixels to one of those that `cr` counts in. */
static double scale_of(cairo_t *cr)
{
	double x = 1, y = 0, device_x = 1, device_y = 1;
	cairo_user_to_device_distance(cr, &x, &y);
	cairo_surface_get_device_scale(cairo_get_target(cr), &device_x, &device_y);
	return hypot(x * device_x, y * device_y);
}

static struct size *size_at(const struct source *source, guint index)
{
	return &g_array_index(source->sizes, struct size, index);
}

static struct size obtain(struct source *source, struct size wanted, double scale)
{
	for (guint i = 0; i < source->sizes->len; i++) {
		const struct size *size = size_at(source, i);
		if (size->width == wanted.width && size->height == wanted.height &&
		    size->cover == wanted.cover) {
			return *size;
		}
	}
	int side = (int)lround(MIN(wanted.width, wanted.height) / scale);
	g_autofree char *found = source->icon ? find_icon(source->icon, side, (int)ceil(scale)) : NULL;
	struct rendition_order order = {found ? found : source->path, wanted.width, wanted.height,
	                                wanted.cover, source->max_side};
	wanted.rendition = rendition_acquire(pictures.renditions, &order);
	wanted.symbolic = g_str_has_suffix(order.path, "-symbolic.svg") ||
	                  g_str_has_suffix(order.path, ".symbolic.png");
	if (source->sizes->len == MAX_SIZES) {
		g_array_remove_index(source->sizes, 0);
	}
	g_array_append_val(source->sizes, wanted);
	return wanted;
}

/* Until the right size is done, another stands in for it. */
static struct size choose_shown(const struct source *source, struct size wanted)
{
	struct size shown = wanted;
	for (guint i = source->sizes->len; i > 0 && !rendition_pixels(shown.rendition); i--) {
		shown = *size_at(source, i - 1);
	}
	return shown;
}

/* A wallpaper is kept only at the size that its display has now. */
static void drop_large(struct source *source, struct size wanted, struct size shown)
{
	for (guint i = source->sizes->len; i-- > 0;) {
		const struct size *size = size_at(source, i);
		if ((long)size->width * size->height > RENDITION_SMALL_PIXELS &&
		    size->rendition != wanted.rendition && size->rendition != shown.rendition) {
			g_array_remove_index(source->sizes, i);
		}
	}
}

/* A symbolic icon is only a shape, and takes the colour of text. */
static void paint(struct size size, cairo_t *cr, double width, double height)
{
	if (size.symbolic) {
		cairo_push_group(cr);
	}
	scaling_paint(rendition_pixels(size.rendition), cr, width, height, size.cover);
	if (size.symbolic) {
		cairo_pattern_t *shape = cairo_pop_group(cr);
		fanlight_cairo_set_color(cr, FANLIGHT_COLOR_TEXT);
		cairo_mask(cr, shape);
		cairo_pattern_destroy(shape);
	}
}

bool picture_draw(cairo_surface_t *picture, cairo_t *cr, double width, double height, bool cover)
{
	struct source *source = picture ? cairo_surface_get_user_data(picture, &source_key) : NULL;
	double scale = scale_of(cr);
	if (!picture || width * scale < 1 || height * scale < 1) {
		return true;
	}
	if (!source) {
		scaling_paint(picture, cr, width, height, cover);
		return true;
	}
	struct size wanted = {(int)MIN(round(width * scale), ORDER_MAX_SIDE),
	                      (int)MIN(round(height * scale), ORDER_MAX_SIDE), .cover = cover};
	wanted = obtain(source, wanted, scale);
	if (!rendition_failed(wanted.rendition) && !rendition_pixels(wanted.rendition) &&
	    !fanlight_private_canvas_wait(cr, &pictures.waiting)) {
		rendition_await(wanted.rendition);
	}
	struct size shown = choose_shown(source, wanted);
	drop_large(source, wanted, shown);
	bool failed = rendition_failed(wanted.rendition);
	if (!failed && rendition_pixels(shown.rendition)) {
		paint(shown, cr, width, height);
	}
	return !failed;
}

bool picture_prepare(cairo_surface_t *picture, int side)
{
	struct source *source = cairo_surface_get_user_data(picture, &source_key);
	if (!source) {
		return true;
	}
	struct size size = obtain(source, (struct size){.width = side, .height = side}, 1);
	return rendition_failed(size.rendition) || rendition_pixels(size.rendition);
}
