#include "shell/decoder/decode.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#if HAVE_GDK_PIXBUF
#include <gdk-pixbuf/gdk-pixbuf.h>
#endif

#include "shell/decoder/order.h"

#define PNG_SIGNATURE "\x89PNG\r\n\x1A\n"

/* A small file can unpack to gigabytes. */
static bool check_size(int64_t width, int64_t height, int max_side, GError **error)
{
	if (width > max_side || height > max_side) {
		DECODE_FAIL(error, "a side of the picture is over %d pixels", max_side);
	} else if (width * height > ORDER_MAX_MEGAPIXELS * 1000000L) {
		DECODE_FAIL(error, "it has over %d million pixels", ORDER_MAX_MEGAPIXELS);
	} else {
		return true;
	}
	return false;
}

static cairo_status_t read_bytes(void *file, unsigned char *bytes, unsigned int size)
{
	return fread(bytes, 1, size, file) == size ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *decode_png(FILE *file, GError **error)
{
	cairo_surface_t *picture = cairo_image_surface_create_from_png_stream(read_bytes, file);
	if (cairo_surface_status(picture) != CAIRO_STATUS_SUCCESS) {
		DECODE_FAIL(error, "the PNG file is damaged or cut short");
		g_clear_pointer(&picture, cairo_surface_destroy);
	}
	return picture;
}

#if HAVE_GDK_PIXBUF
struct sizing {
	const struct decode_order *order;
	GError *error;
};

/* An SVG is drawn at the size that is wanted, and a JPEG is never unpacked in full for less. */
static void choose_size(GdkPixbufLoader *loader, int width, int height, struct sizing *sizing)
{
	const struct decode_order *order = sizing->order;
	GdkPixbufFormat *format = gdk_pixbuf_loader_get_format(loader);
	double (*pick)(double, double) = order->cover ? fmax : fmin;
	double scale = pick((double)order->width / width, (double)order->height / height);
	bool scalable = format && gdk_pixbuf_format_is_scalable(format);
	if (!scalable) {
		check_size(width, height, order->max_side, sizing->error ? NULL : &sizing->error);
		/* A photograph may turn out to lie on its side. */
		double turned = pick((double)order->width / height, (double)order->height / width);
		scale = fmin(fmax(scale, turned), 1);
	}
	width = (int)CLAMP(round(width * scale), 1, INT32_MAX);
	height = (int)CLAMP(round(height * scale), 1, INT32_MAX);
	if (!sizing->error && check_size(width, height, ORDER_MAX_SIDE, &sizing->error)) {
		gdk_pixbuf_loader_set_size(loader, width, height);
	} else {
		/* A size of 0 ends the decoding, but glycin's for SVG hangs on it. */
		gdk_pixbuf_loader_set_size(loader, scalable, scalable);
	}
}

static cairo_surface_t *convert(GdkPixbuf *pixbuf)
{
	int width = gdk_pixbuf_get_width(pixbuf), height = gdk_pixbuf_get_height(pixbuf);
	int channels = gdk_pixbuf_get_n_channels(pixbuf);
	cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
	uint32_t *to = (uint32_t *)cairo_image_surface_get_data(picture);
	for (size_t y = 0; to && y < (size_t)height; y++) {
		const guint8 *from = gdk_pixbuf_read_pixels(pixbuf) + y * gdk_pixbuf_get_rowstride(pixbuf);
		for (int x = 0; x < width; x++, from += channels) {
			uint32_t alpha = channels == 4 ? from[3] : 0xff;
			*to++ = alpha << 24 | from[0] * alpha / 0xff << 16 | from[1] * alpha / 0xff << 8 |
			        from[2] * alpha / 0xff;
		}
	}
	cairo_surface_mark_dirty(picture);
	return picture;
}

/* With no `type`, the library tells it from the first bytes. */
static cairo_surface_t *decode_as(const char *type, FILE *file, const struct decode_order *order,
                                  GError **error)
{
	g_autoptr(GdkPixbufLoader) loader =
		type ? gdk_pixbuf_loader_new_with_type(type, error) : gdk_pixbuf_loader_new();
	if (!loader) {
		return NULL;
	}
	struct sizing sizing = {.order = order};
	g_signal_connect(loader, "size-prepared", G_CALLBACK(choose_size), &sizing);
	guchar bytes[1 << 16];
	bool good = true;
	fseek(file, 0, SEEK_SET);
	while (good && !sizing.error && !feof(file) && !ferror(file)) {
		good = gdk_pixbuf_loader_write(loader, bytes, fread(bytes, 1, sizeof(bytes), file), error);
	}
	good = gdk_pixbuf_loader_close(loader, good ? error : NULL) && good;
	if (sizing.error) {
		g_clear_error(error);
		g_propagate_error(error, sizing.error);
		return NULL;
	}
	GdkPixbuf *pixbuf = good ? gdk_pixbuf_loader_get_pixbuf(loader) : NULL;
	g_autoptr(GdkPixbuf) upright = pixbuf ? gdk_pixbuf_apply_embedded_orientation(pixbuf) : NULL;
	if (good && !upright) {
		DECODE_FAIL(error, "the file holds no picture");
	}
	return upright ? convert(upright) : NULL;
}

/* The library's name for the kind of file that has this ending, or NULL. */
static char *type_by_name(const char *path)
{
	const char *dot = strrchr(path, '.');
	g_autofree char *ending = g_ascii_strdown(dot ? dot + 1 : "", -1);
	g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
	for (const GSList *each = formats; each; each = each->next) {
		g_auto(GStrv) endings = gdk_pixbuf_format_get_extensions(each->data);
		if (g_strv_contains((const char **)endings, ending)) {
			return gdk_pixbuf_format_get_name(each->data);
		}
	}
	return NULL;
}

static cairo_surface_t *decode_other(FILE *file, const struct decode_order *order, GError **error)
{
	cairo_surface_t *picture = decode_as(NULL, file, order, error);
	if (!g_error_matches(*error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_UNKNOWN_TYPE)) {
		return picture;
	}
	/* Telling by the bytes takes shared-mime-info, which a small system may lack. */
	g_autofree char *type = type_by_name(order->path);
	g_clear_error(error);
	if (!type) {
		DECODE_FAIL(error, "it is no picture of a kind that gdk-pixbuf has a loader for");
		return NULL;
	}
	return decode_as(type, file, order, error);
}
#else
static cairo_surface_t *decode_other(FILE *file, const struct decode_order *order, GError **error)
{
	DECODE_FAIL(error, "it is not a PNG file, and this build reads no other kind");
	return NULL;
}
#endif

cairo_surface_t *decode(FILE *file, const struct decode_order *order, GError **error)
{
	struct {
		char signature[sizeof(PNG_SIGNATURE) - 1], length[4], type[4];
		uint32_t width, height;
	} png;
	if (fread(&png, sizeof(png), 1, file) != 1 ||
	    memcmp(png.signature, PNG_SIGNATURE, sizeof(png.signature)) != 0) {
		return decode_other(file, order, error);
	}
	if (memcmp(png.type, "IHDR", sizeof(png.type)) != 0) {
		DECODE_FAIL(error, "the PNG file does not begin with its size");
		return NULL;
	}
	fseek(file, 0, SEEK_SET);
	return check_size(GUINT32_FROM_BE(png.width), GUINT32_FROM_BE(png.height), order->max_side,
	                  error)
	           ? decode_png(file, error)
	           : NULL;
}
