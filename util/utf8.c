#include "util/utf8.h"

#include <stdlib.h>
#include <string.h>

#define REPLACEMENT "\xef\xbf\xbd"

uint32_t utf8_next(const char **text)
{
	static const uint32_t lowest[] = {0, 0x80, 0x800, 0x10000};
	const unsigned char *bytes = (const unsigned char *)(*text)++;
	if (bytes[0] < 0x80) {
		return bytes[0];
	}
	if (bytes[0] < 0xc0 || bytes[0] > 0xf4) {
		return UTF8_INVALID;
	}
	int following = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
	uint32_t code = bytes[0] & (0x3fU >> following);
	for (int i = 1; i <= following; i++) {
		if ((bytes[i] & 0xc0) != 0x80) {
			return UTF8_INVALID;
		}
		code = code << 6 | (bytes[i] & 0x3fU);
	}
	if (code < lowest[following] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
		return UTF8_INVALID;
	}
	*text += following;
	return code;
}

bool utf8_is_valid(const char *text)
{
	while (*text) {
		if (utf8_next(&text) == UTF8_INVALID) {
			return false;
		}
	}
	return true;
}

static bool is_printable(uint32_t code)
{
	return code != UTF8_INVALID && code >= 0x20 && (code < 0x7f || code >= 0xa0);
}

bool utf8_is_plain(uint32_t code)
{
	return is_printable(code) && (code < 0x2028 || code > 0x202e) &&
	       (code < 0x2066 || code > 0x2069);
}

bool utf8_is_printable(const char *text)
{
	while (*text) {
		if (!is_printable(utf8_next(&text))) {
			return false;
		}
	}
	return true;
}

char *utf8_repair(const char *text)
{
	char *copy = malloc(strlen(text) * strlen(REPLACEMENT) + 1);
	if (!copy) {
		return NULL;
	}
	char *end = copy;
	while (*text) {
		const char *start = text;
		end = utf8_next(&text) == UTF8_INVALID ? stpcpy(end, REPLACEMENT)
		                                       : mempcpy(end, start, text - start);
	}
	*end = '\0';
	return copy;
}
