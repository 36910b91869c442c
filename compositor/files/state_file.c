#include "compositor/files/state_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "compositor/files/names.h"
#include "compositor/files/text_file.h"

#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-./@_"

struct reader {
	int version;
	bool has_version;
	ini_file_handler handler;
	void *data;
};

char *state_file_path(const struct state_file *kind)
{
	const char *base = getenv("XDG_STATE_HOME");
	const char *folder = "";
	if (!base || base[0] != '/') {
		base = getenv("HOME");
		folder = "/.local/state";
	}
	char *path = NULL;
	if (!base || base[0] != '/' ||
	    asprintf(&path, "%s%s/fanlight/%s", base, folder, kind->name) < 0) {
		return NULL;
	}
	return path;
}

static bool read_entry(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct reader *reader = data;
	if (reader->has_version) {
		return reader->handler(reader->data, entry, cause, size);
	}
	if (!entry->key || strcasecmp(entry->key, "version") != 0) {
		snprintf(cause, size, "the file must begin with `version = %d`", reader->version);
		return false;
	}
	reader->has_version = names_check_version(entry->value, reader->version, cause, size);
	return reader->has_version;
}

bool state_file_read(const struct state_file *kind, const char *path, ini_file_handler handler,
                     void *data, char *error, size_t size)
{
	struct stat status;
	if (lstat(path, &status) != 0 && (errno == ENOENT || errno == ENOTDIR)) {
		return true;
	}
	if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
		snprintf(error, size, "%s: it is not a regular file", path);
		return false;
	}
	struct reader reader = {.version = kind->version, .handler = handler, .data = data};
	if (!ini_file_read(path, read_entry, &reader, error, size)) {
		return false;
	}
	if (!reader.has_version) {
		snprintf(error, size, "%s:1: the file is empty; it must begin with `version = %d`", path,
		         kind->version);
	}
	return reader.has_version;
}

bool state_file_write(const struct state_file *kind, const struct atomic_file *file,
                      void (*print)(FILE *out, const void *data), const void *data)
{
	char *text = NULL;
	size_t length = 0;
	FILE *out = open_memstream(&text, &length);
	if (!out) {
		return false;
	}
	fprintf(out, "%sversion = %d\n", kind->comment, kind->version);
	print(out, data);
	bool done = !ferror(out);
	done = fclose(out) == 0 && done;
	if (done && length > TEXT_FILE_MAX_SIZE) {
		/* It could not be read again. */
		errno = EFBIG;
		done = false;
	}
	done = done && atomic_file_replace(file, text, length);
	free(text);
	return done;
}

bool state_file_cannot_write(const char *path, char *error, size_t size)
{
	snprintf(error, size, "%s: cannot write it: %s", path,
	         errno == EWOULDBLOCK ? "another program keeps its folder locked" : strerror(errno));
	return false;
}

/* Between double quotes, only the double quote itself would be misread. */
void state_file_quote(FILE *out, const char *text)
{
	const char *quote = text[strspn(text, PLAIN)] ? "\"" : "";
	fputs(quote, out);
	for (; *text; text++) {
		fprintf(out, *text == '"' || *text == '%' ? "%%%02X" : "%c", *text);
	}
	fputs(quote, out);
}

bool state_file_unquote(const char *text, char *copy, size_t size)
{
	for (; *text && size > 1; size--) {
		bool quote = strncmp(text, "%22", 3) == 0;
		*copy++ = (char)(quote ? '"' : *text);
		text += quote || strncmp(text, "%25", 3) == 0 ? 3 : 1;
	}
	*copy = '\0';
	return !*text;
}
