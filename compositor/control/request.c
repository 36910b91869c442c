#include "compositor/control/request.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/control/describe.h"
#include "policy/model/stack.h"
#include "policy/vocabulary/spelling.h"

static void answer(struct request *request, bool ok, const char *key, struct json_object *value)
{
	struct json_object *object = describe_pair("ok", json_object_new_boolean(ok));
	describe_add(object, key, value);
	if (request->deliver) {
		request->deliver(request->asker, object);
	}
	json_object_put(object);
	json_object_put(request->arguments);
	free(request);
}

void request_reply(struct request *request, struct json_object *result)
{
	answer(request, true, "result", result);
}

void request_fail(struct request *request, const char *format, ...)
{
	char message[sizeof((struct refusal){0}.message)];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	answer(request, false, "error", describe_text(message));
}

bool request_has(const struct request *request, const char *key)
{
	return json_object_object_get(request->arguments, key);
}

bool request_string(struct request *request, const char *key, const char **value)
{
	struct json_object *object = json_object_object_get(request->arguments, key);
	*value = json_object_get_string(object);
	if (!json_object_is_type(object, json_type_string) ||
	    strlen(*value) != (size_t)json_object_get_string_len(object)) {
		request_fail(request, "\"%s\" must be a string with no NUL in it", key);
		return false;
	}
	return true;
}

static double number_or_nan(const struct request *request, const char *key)
{
	struct json_object *object = json_object_object_get(request->arguments, key);
	bool numeric =
		json_object_is_type(object, json_type_int) || json_object_is_type(object, json_type_double);
	return numeric ? json_object_get_double(object) : NAN;
}

bool request_number(struct request *request, const char *key, double low, double high,
                    double *value)
{
	*value = number_or_nan(request, key);
	if (!(*value >= low && *value <= high)) {
		request_fail(request, "\"%s\" must be a number from %.15g to %.15g", key, low, high);
		return false;
	}
	return true;
}

bool request_int(struct request *request, const char *key, int low, int high, int *value)
{
	double number = number_or_nan(request, key);
	if (!(number >= low && number <= high) || number != floor(number)) {
		request_fail(request, "\"%s\" must be a whole number from %d to %d", key, low, high);
		return false;
	}
	*value = (int)number;
	return true;
}

bool request_window(struct request *request, const char *key, struct window **window)
{
	double id = 0;
	if (!request_number(request, key, 0, 0x1p53, &id)) {
		return false;
	}
	stack_each_from_top (candidate, request->server->policy) {
		if ((double)candidate->id == id) {
			*window = candidate;
			return true;
		}
	}
	request_fail(request, "there is no window %.0f; `fanlightctl windows` lists them", id);
	return false;
}

bool request_shown_window(struct request *request, const char *key, struct window **window)
{
	if (!request_window(request, key, window)) {
		return false;
	}
	if (!window_visible(*window)) {
		request_fail(request, "window %" PRIu64 " is hidden: %s", (*window)->id,
		             spelling_hidden_by((*window)->hidden_by));
		return false;
	}
	return true;
}

bool request_flag(struct request *request, const char *key, bool *value)
{
	struct json_object *object = json_object_object_get(request->arguments, key);
	*value = json_object_get_boolean(object);
	if (object && !json_object_is_type(object, json_type_boolean)) {
		request_fail(request, "\"%s\" must be true or false", key);
		return false;
	}
	return true;
}
