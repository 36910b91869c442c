#include "tools/ctl/screenshot.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/field.h"

#define PIXEL_SIZE 3

/* Stops at the padding, or at anything else that is no digit. The caller frees the bytes. */
static uint8_t *decode_base64(const char *text, size_t *size)
{
	static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
	uint8_t values[UINT8_MAX + 1] = {0};
	for (uint8_t i = 0; digits[i]; i++) {
		values[(uint8_t)digits[i]] = i;
	}
	size_t length = strspn(text, digits);
	uint8_t *bytes = text_need(malloc(length + 1));
	uint32_t bits = 0;
	int pending = 0;
	*size = 0;
	for (size_t i = 0; i < length; i++) {
		bits = bits << 6 | values[(uint8_t)text[i]];
		pending += 6;
		if (pending >= 8) {
			pending -= 8;
			bytes[(*size)++] = (uint8_t)(bits >> pending);
		}
	}
	return bytes;
}

static bool write_png(const char *path, int width, int height, const uint8_t *pixels)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_RGB,
	};
	/* libpng's own file writer deletes the path on failure, even if that is a device. */
	FILE *file = fopen(path, "wbe");
	if (!file) {
		return text_fail("cannot write %s: %s", path, strerror(errno));
	}
	errno = 0;
	bool written = png_image_write_to_stdio(&image, file, 0, pixels, 0, NULL);
	const char *cause = written ? NULL : errno ? strerror(errno) : image.message;
	if (fclose(file) != 0 && !cause) {
		cause = strerror(errno);
	}
	return !cause || text_fail("cannot write %s: %s", path, cause);
}

static bool save(const char *path, struct json_object *picture)
{
	int width = field_int(picture, "width");
	int height = field_int(picture, "height");
	size_t size = 0;
	uint8_t *pixels = decode_base64(field_text(picture, "pixels"), &size);
	bool saved =
		width > 0 && height > 0 && size == (size_t)width * height * PIXEL_SIZE
			? write_png(path, width, height, pixels)
			: text_fail("the compositor sent %zu bytes for %dx%d pixels", size, width, height);
	free(pixels);
	return saved;
}

int screenshot_run(struct invocation *invocation)
{
	struct json_object *file = json_object_get(field_get(invocation->arguments, "file"));
	json_object_object_del(invocation->arguments, "file");
	struct json_object *picture = NULL;
	bool saved =
		control_call(&invocation->control, "screenshot", invocation->arguments, &picture) &&
		save(json_object_get_string(file), picture);
	if (saved && invocation->json) {
		json_object_object_del(picture, "pixels");
		json_object_object_del(picture, "edition");
		json_object_object_add(picture, "file", json_object_get(file));
		text_print_json(picture);
	}
	json_object_put(picture);
	json_object_put(file);
	return saved ? EXIT_SUCCESS : EXIT_FAILURE;
}
