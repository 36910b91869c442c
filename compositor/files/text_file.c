#include "compositor/files/text_file.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define UTF8_BOM "\xEF\xBB\xBF"

/* Goes by the byte-order mark, or else by the zero bytes around a first character in ASCII. */
static const char *wide_encoding(const char *bytes, size_t length)
{
	if (length >= 4 && memcmp(bytes, "\xFF\xFE\0\0", 4) == 0) {
		return "UTF-32LE";
	}
	if (length >= 4 && memcmp(bytes, "\0\0\xFE\xFF", 4) == 0) {
		return "UTF-32BE";
	}
	if (length >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || (bytes[0] && !bytes[1]))) {
		return "UTF-16LE";
	}
	if (length >= 2 && (memcmp(bytes, "\xFE\xFF", 2) == 0 || (!bytes[0] && bytes[1]))) {
		return "UTF-16BE";
	}
	return NULL;
}

/* Returns a terminated copy in UTF-8 and updates `length`, or NULL if the bytes do not decode. */
static char *to_utf8(const char *encoding, const char *bytes, size_t *length)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	if ((intptr_t)converter == -1) {
		return NULL;
	}
	size_t room = 2 * *length;
	char *text = calloc(room + 1, 1);
	char *in = (char *)bytes;
	char *out = text;
	if (text && iconv(converter, &in, length, &out, &room) != (size_t)-1) {
		*length = (size_t)(out - text);
	} else {
		free(text);
		text = NULL;
	}
	iconv_close(converter);
	return text;
}

static char *read_bytes(const char *path, size_t *length, char *cause, size_t size)
{
	FILE *file = fopen(path, "re");
	char *bytes = file ? malloc(TEXT_FILE_MAX_SIZE + 1) : NULL;
	*length = bytes ? fread(bytes, 1, TEXT_FILE_MAX_SIZE + 1, file) : 0;
	bool complete = false;
	if (!bytes || ferror(file)) {
		snprintf(cause, size, "cannot read it: %s", strerror(errno));
	} else if (*length > TEXT_FILE_MAX_SIZE) {
		snprintf(cause, size, "the file is larger than %zu KiB", TEXT_FILE_MAX_SIZE / 1024);
	} else {
		bytes[*length] = '\0';
		complete = true;
	}
	if (file) {
		fclose(file);
	}
	if (!complete) {
		free(bytes);
		return NULL;
	}
	return bytes;
}

static void normalise(char *text)
{
	const char *in = text;
	if (strncmp(in, UTF8_BOM, strlen(UTF8_BOM)) == 0) {
		in += strlen(UTF8_BOM);
	}
	for (; *in; in++) {
		if (*in != '\r') {
			*text++ = *in;
		} else if (in[1] != '\n') {
			*text++ = '\n';
		}
	}
	*text = '\0';
}

char *text_file_load(const char *path, char *cause, size_t size)
{
	size_t length = 0;
	char *text = read_bytes(path, &length, cause, size);
	if (!text) {
		return NULL;
	}

	const char *encoding = wide_encoding(text, length);
	if (encoding) {
		char *wide = text;
		text = to_utf8(encoding, wide, &length);
		free(wide);
		if (!text) {
			snprintf(cause, size, "the file is not valid %s; save it as UTF-8", encoding);
			return NULL;
		}
	}
	if (strlen(text) != length) {
		snprintf(cause, size, "the file holds a NUL byte; save it as plain text in UTF-8");
		free(text);
		return NULL;
	}
	normalise(text);
	return text;
}
