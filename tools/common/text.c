#include "tools/common/text.h"

#include <errno.h>
#include <locale.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "util/utf8.h"

#define ESCAPE_WIDTH 4

/* The length in bytes of the first character, or 0 if it is not safe to print. */
static size_t measure(const char *text, int *width)
{
	wchar_t character = 0;
	mbstate_t state = {0};
	size_t length = mbrtowc(&character, text, strnlen(text, MB_CUR_MAX), &state);
	if (length > MB_CUR_MAX || !utf8_is_plain(character) || wcwidth(character) < 0) {
		*width = ESCAPE_WIDTH;
		return 0;
	}
	*width = wcwidth(character);
	return length;
}

void text_write(FILE *stream, const char *text)
{
	while (*text) {
		int width = 0;
		size_t length = measure(text, &width);
		if (length == 0) {
			fprintf(stream, "\\x%02x", (unsigned char)*text++);
		} else {
			fwrite(text, 1, length, stream);
			text += length;
		}
	}
}

int text_width(const char *text)
{
	int total = 0;
	while (*text) {
		int width = 0;
		size_t length = measure(text, &width);
		text += length ? length : 1;
		total += width;
	}
	return total;
}

/* json-c escapes only what JSON requires, which leaves controls that a terminal obeys. */
void text_print_json(struct json_object *value)
{
	const char *text = json_object_to_json_string_ext(value, JSON_C_TO_STRING_NOSLASHESCAPE);
	while (*text) {
		const char *start = text;
		uint32_t code = utf8_next(&text);
		if (utf8_is_plain(code)) {
			fwrite(start, 1, text - start, stdout);
		} else {
			printf("\\u%04x", code == UTF8_INVALID ? 0xfffd : code);
		}
	}
	putchar('\n');
	fflush(stdout);
}

bool text_fail(const char *format, ...)
{
	char *message = NULL;
	va_list arguments;
	va_start(arguments, format);
	int length = vasprintf(&message, format, arguments);
	va_end(arguments);
	text_need(length < 0 ? NULL : message);

	fflush(stdout);
	fprintf(stderr, "%s: ", program_invocation_short_name);
	text_write(stderr, message);
	fputc('\n', stderr);
	free(message);
	return false;
}

void *text_need(void *allocated)
{
	if (!allocated) {
		fprintf(stderr, "%s: out of memory\n", program_invocation_short_name);
		exit(EXIT_FAILURE);
	}
	return allocated;
}

void text_init(void)
{
	/* Titles are UTF-8 whatever the user's locale. Numbers keep their decimal point. */
	if (!setlocale(LC_CTYPE, "C.UTF-8")) {
		setlocale(LC_CTYPE, "");
	}
	setvbuf(stderr, NULL, _IOLBF, 0);
}
