#include "shell/notifications/arguments.h"

#include <glib.h>
#include <string.h>

#define PROTOCOL(name) FANLIGHT_SHELL_NOTIFICATIONS_V1_##name
#define ELLIPSIS "…"
#define IMAGE_FIELDS "iiibiiay"
#define MAX_PLACE 4096

/* The bus passes only valid UTF-8, and so does this. */
static char *cut(const char *text, size_t limit)
{
	if (strnlen(text, limit + 1) <= limit) {
		return g_strdup(text);
	}
	const char *end = g_utf8_find_prev_char(text, text + limit - strlen(ELLIPSIS) + 1);
	return g_strdup_printf("%.*s" ELLIPSIS, (int)(end - text), text);
}

static int read_actions(struct arguments *arguments, sd_bus_message *message, sd_bus_error *error)
{
	const char *key = NULL;
	int result = sd_bus_message_enter_container(message, 'a', "s");
	while (result >= 0 && (result = sd_bus_message_read_basic(message, 's', (void *)&key)) > 0) {
		if (arguments->action_count == PROTOCOL(LIMIT_ACTIONS) ||
		    strlen(key) > PROTOCOL(LIMIT_KEY)) {
			return sd_bus_error_setf(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
			                         "a notification is limited to %d actions, and each one's key "
			                         "to %d bytes",
			                         PROTOCOL(LIMIT_ACTIONS), PROTOCOL(LIMIT_KEY));
		}
		/* A last key that has no label stands for itself. */
		const char *label = key;
		result = sd_bus_message_read_basic(message, 's', (void *)&label);
		arguments->actions[arguments->action_count].key = key;
		arguments->actions[arguments->action_count++].label = cut(label, PROTOCOL(LIMIT_LABEL));
	}
	return result < 0 ? result : sd_bus_message_exit_container(message);
}

static int read_image(struct raw_image *image, sd_bus_message *message, sd_bus_error *error)
{
	int32_t bits = 0;
	int has_alpha = 0;
	const void *bytes = NULL;
	size_t size = 0;
	if (sd_bus_message_enter_container(message, 'v', "(" IMAGE_FIELDS ")") < 0 ||
	    sd_bus_message_enter_container(message, 'r', IMAGE_FIELDS) < 0 ||
	    sd_bus_message_read(message, "iiibii", &image->width, &image->height, &image->stride,
	                        &has_alpha, &bits, &image->channels) < 0 ||
	    sd_bus_message_read_array(message, 'y', &bytes, &size) < 0 ||
	    sd_bus_message_exit_container(message) < 0) {
		return sd_bus_error_set(error, SD_BUS_ERROR_INVALID_ARGS, "an image is malformed");
	}
	if (MAX(image->width, image->height) > ARGUMENTS_MAX_IMAGE_SIDE) {
		return sd_bus_error_setf(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
		                         "an image is limited to %d pixels a side; scale it down",
		                         ARGUMENTS_MAX_IMAGE_SIDE);
	}
	/* Qt sends an empty one for an icon that it has not found. */
	bool empty = image->width == 0 || image->height == 0;
	int64_t row = (int64_t)image->width * image->channels;
	if (!empty && (MIN(image->width, image->height) < 0 || bits != 8 ||
	               (image->channels != 3 && image->channels != 4) || image->stride < row ||
	               (int64_t)image->stride * (image->height - 1) + row > (int64_t)size)) {
		return sd_bus_error_set(error, SD_BUS_ERROR_INVALID_ARGS,
		                        "an image needs 3 or 4 channels of 8 bits, and the bytes that its "
		                        "size and row stride call for");
	}
	image->bytes = empty ? NULL : bytes;
	return sd_bus_message_exit_container(message);
}

/* Senders disagree on the types of their numbers and flags, so any will do. */
static int read_number(sd_bus_message *message, const char *type, int64_t *number)
{
	union {
		uint8_t y;
		int16_t n;
		uint16_t q;
		int32_t i;
		uint32_t u;
		int64_t x;
	} value = {.x = 0};
	int result = sd_bus_message_read(message, "v", type, &value);
	*number = *type == 'y'                   ? value.y
	          : *type == 'n'                 ? value.n
	          : *type == 'q'                 ? value.q
	          : *type == 'u'                 ? value.u
	          : *type == 'i' || *type == 'b' ? value.i
	                                         : value.x;
	return result;
}

static void take_number(struct arguments *arguments, const char *name, int64_t number)
{
	if (g_str_equal(name, "urgency")) {
		arguments->urgency = CLAMP(number, 0, PROTOCOL(URGENCY_CRITICAL));
	} else if (g_str_equal(name, "value")) {
		arguments->progress = (int32_t)CLAMP(number, -1, 100);
	} else if (g_str_equal(name, "resident") && number) {
		arguments->hints |= PROTOCOL(HINT_RESIDENT);
	} else if (g_str_equal(name, "transient") && number) {
		arguments->hints |= PROTOCOL(HINT_TRANSIENT);
	}
}

/* One that is unknown, or of the wrong type, is passed over. A name with a dash is the newer. */
static int read_hint(struct arguments *arguments, sd_bus_message *message, sd_bus_error *error)
{
	const char *name = NULL, *type = NULL;
	if (sd_bus_message_read(message, "s", &name) <= 0 ||
	    sd_bus_message_peek_type(message, NULL, &type) <= 0) {
		return sd_bus_error_set(error, SD_BUS_ERROR_INVALID_ARGS, "a hint is malformed");
	}
	if (strchr("ybnqiuxt", *type)) {
		int64_t number = 0;
		int result = read_number(message, (char[]){*type, '\0'}, &number);
		take_number(arguments, name, number);
		return result;
	}
	bool is_image = g_str_equal(type, "(" IMAGE_FIELDS ")");
	if (is_image && (g_str_equal(name, "image-data") ||
	                 (g_str_equal(name, "image_data") && !arguments->image.bytes))) {
		return read_image(&arguments->image, message, error);
	}
	if (is_image && g_str_equal(name, "icon_data")) {
		return read_image(&arguments->old_image, message, error);
	}
	if (*type == 's' && (g_str_equal(name, "image-path") ||
	                     (g_str_equal(name, "image_path") && !*arguments->places[0]))) {
		return sd_bus_message_read(message, "v", "s", &arguments->places[0]);
	}
	return sd_bus_message_skip(message, "v");
}

static int read_hints(struct arguments *arguments, sd_bus_message *message, sd_bus_error *error)
{
	int result = sd_bus_message_enter_container(message, 'a', "{sv}");
	for (int count = 0;
	     result >= 0 && (result = sd_bus_message_enter_container(message, 'e', "sv")) > 0;
	     count++) {
		if (count == ARGUMENTS_MAX_HINTS) {
			return sd_bus_error_setf(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
			                         "a notification is limited to %d hints", ARGUMENTS_MAX_HINTS);
		}
		result = read_hint(arguments, message, error);
		result = result < 0 ? result : sd_bus_message_exit_container(message);
	}
	return result < 0 ? result : sd_bus_message_exit_container(message);
}

int arguments_read(struct arguments *arguments, sd_bus_message *message, sd_bus_error *error)
{
	const char *app_name = NULL, *summary = NULL, *body = NULL;
	*arguments =
		(struct arguments){.urgency = PROTOCOL(URGENCY_NORMAL), .progress = -1, .places = {"", ""}};
	int result = sd_bus_message_read(message, "susss", &app_name, &arguments->id,
	                                 &arguments->places[1], &summary, &body);
	if (result <= 0) {
		return sd_bus_error_set(error, SD_BUS_ERROR_INVALID_ARGS, "the arguments are malformed");
	}
	arguments->summary = cut(summary, PROTOCOL(LIMIT_SUMMARY));
	arguments->body = cut(body, PROTOCOL(LIMIT_BODY));
	result = read_actions(arguments, message, error);
	result = result < 0 ? result : read_hints(arguments, message, error);
	if (result >= 0 &&
	    MAX(strlen(arguments->places[0]), strlen(arguments->places[1])) > MAX_PLACE) {
		return sd_bus_error_setf(error, SD_BUS_ERROR_LIMITS_EXCEEDED,
		                         "an icon's name or path is limited to %d bytes", MAX_PLACE);
	}
	return result < 0 ? result : sd_bus_message_read(message, "i", &arguments->timeout);
}

void arguments_finish(struct arguments *arguments)
{
	g_free(arguments->summary);
	g_free(arguments->body);
	for (int i = 0; i < arguments->action_count; i++) {
		g_free(arguments->actions[i].label);
	}
}

static uint32_t premultiply(const uint8_t *sample, uint32_t alpha)
{
	return alpha << 24 | sample[0] * alpha / 255 << 16 | sample[1] * alpha / 255 << 8 |
	       sample[2] * alpha / 255;
}

cairo_surface_t *arguments_convert_image(const struct raw_image *image)
{
	if (!image->bytes) {
		return NULL;
	}
	/* Far more pixels than are kept would only take time, so a large one is sampled. */
	int step = MAX(MAX(image->width, image->height) / (4 * PROTOCOL(LIMIT_SIDE)), 1);
	int width = MAX(image->width / step, 1), height = MAX(image->height / step, 1);
	cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
	uint32_t *pixel = (void *)cairo_image_surface_get_data(picture);
	for (size_t y = 0; pixel && y < (size_t)height; y++) {
		for (size_t x = 0; x < (size_t)width; x++) {
			const uint8_t *sample = image->bytes + (y * image->stride + x * image->channels) * step;
			*pixel++ = premultiply(sample, image->channels == 4 ? sample[3] : 255);
		}
	}
	cairo_surface_mark_dirty(picture);
	return picture;
}
