#include "tools/common/parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"

bool parse_integer(const char *what, const char *text, int32_t low, int32_t high, int32_t *value)
{
	char *end = NULL;
	long long number = strtoll(text, &end, 10);
	if (end == text || *end || number < low || number > high) {
		return text_fail("%s must be a whole number from %d to %d, not \"%s\"", what, low, high,
		                 text);
	}
	*value = (int32_t)number;
	return true;
}

bool parse_number(const char *what, const char *text, double low, double high, double *value)
{
	char *end = NULL;
	*value = strtod(text, &end);
	/* NaN fails both comparisons. */
	return (end != text && !*end && *value >= low && *value <= high) ||
	       text_fail("%s must be a number from %.10g to %.10g, not \"%s\"", what, low, high, text);
}

bool parse_name(const char *what, const char *text, const struct fanlight_name *names,
                int64_t *value)
{
	for (const struct fanlight_name *entry = names; entry->name; entry++) {
		if (strcmp(entry->name, text) == 0) {
			*value = entry->value;
			return true;
		}
	}
	char *list = NULL;
	size_t size = 0;
	FILE *stream = text_need(open_memstream(&list, &size));
	for (const struct fanlight_name *entry = names; entry->name; entry++) {
		fprintf(stream, "%s%s", entry == names ? "" : ", ", entry->name);
	}
	fclose(stream);
	text_fail("unknown name \"%s\" for %s; use one of: %s", text, what, list);
	free(list);
	return false;
}

bool parse_type(const char *what, const char *text, enum fanlight_type *type)
{
	int32_t number = 0;
	int64_t named = 0;
	bool numeric = isdigit((unsigned char)text[0]);
	bool valid = numeric ? parse_integer(what, text, 0, INT32_MAX, &number)
	                     : parse_name(what, text, fanlight_type_names(), &named);
	*type = numeric ? number : named;
	return valid;
}
