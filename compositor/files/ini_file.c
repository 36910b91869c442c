/*
 * inih splits each `key = value` line. Headings never reach it, because it cuts a section's name
 * at 49 bytes and says nothing of a section without keys.
 */
#include "compositor/files/ini_file.h"

#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/files/text_file.h"
#include "util/count.h"
#include "util/utf8.h"

/* inih knows no quotes, so inside them its punctuation travels as control characters. */
#define PUNCTUATION "=:;]"
#define DISGUISES "\1\2\3\4"

struct reader {
	ini_file_handler handler;
	void *data;
	struct ini_file_entry entry;
	bool refused;
	char cause[1024];
};

/* With the no-break, narrow, zero-width and ideographic spaces that come with pasted text. */
static const char *const blanks[] = {
	" ", "\t", "\f", "\v", "\u00A0", "\u202F", "\u200B", "\u3000", "\uFEFF",
};

static const struct quotes {
	const char *open, *close;
} quote_pairs[] = {{"\"", "\""}, {"'", "'"}, {"\u201C", "\u201D"}, {"\u2018", "\u2019"}};

static size_t longest_line(void)
{
#if HAVE_INI_MAX_LINE
	ini_max_line = 16384;
	return (size_t)ini_max_line - 3;
#else
	return INI_MAX_LINE - 3;
#endif
}

static bool refuse(struct reader *reader, const char *cause)
{
	snprintf(reader->cause, sizeof(reader->cause), "%s", cause);
	return false;
}

static bool starts_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* The length of the blank that `text` starts with, or 0. */
static size_t blank_length(const char *text)
{
	if (*text > ' ' && *text <= '~') {
		return 0;
	}
	for (size_t i = 0; i < COUNT(blanks); i++) {
		if (starts_with(text, blanks[i])) {
			return strlen(blanks[i]);
		}
	}
	return 0;
}

static size_t separator_length(const char *text)
{
	return *text == ',' || *text == ';' ? 1 : blank_length(text);
}

size_t ini_file_next_word(const char **list)
{
	while (separator_length(*list) > 0) {
		*list += separator_length(*list);
	}
	size_t length = 0;
	while ((*list)[length] && separator_length(*list + length) == 0) {
		length++;
	}
	return length;
}

void ini_file_level_blanks(const char *text, char *copy, size_t size)
{
	for (; *text && size > 1; size--) {
		size_t blank = blank_length(text);
		*copy++ = (char)(blank > 0 ? ' ' : *text);
		text += blank > 0 ? blank : 1;
	}
	*copy = '\0';
}

static char *trim(char *text)
{
	while (blank_length(text) > 0) {
		text += blank_length(text);
	}
	char *end = text;
	for (char *at = text; *at;) {
		size_t blank = blank_length(at);
		at += blank > 0 ? blank : 1;
		end = blank > 0 ? end : at;
	}
	*end = '\0';
	return text;
}

/* If `text` opens a quotation that ends, returns where its closing mark is, and sets `quotes`. */
static char *closing_quote(char *text, const struct quotes **quotes)
{
	for (size_t i = 0; i < COUNT(quote_pairs); i++) {
		if (starts_with(text, quote_pairs[i].open)) {
			*quotes = &quote_pairs[i];
			return strstr(text + strlen(quote_pairs[i].open), quote_pairs[i].close);
		}
	}
	return NULL;
}

static void translate(char *text, const char *end, const char *from, const char *to)
{
	for (; text < end; text++) {
		const char *found = strchr(from, *text);
		if (found) {
			*text = to[found - from];
		}
	}
}

/* Disguises punctuation in quotes, and returns where the comment starts or the line ends. */
static char *prepare(char *line)
{
	bool after_blank = true;
	bool may_quote = true;
	char *at = line;
	while (*at) {
		/* A # that touches its word is data, as in a colour. */
		bool hash = *at == '#' && (!at[1] || blank_length(at + 1) > 0);
		if (after_blank && (*at == ';' || hash)) {
			break;
		}
		const struct quotes *quotes = NULL;
		char *close = may_quote ? closing_quote(at, &quotes) : NULL;
		if (close) {
			translate(at, close, PUNCTUATION, DISGUISES);
			at = close;
		}
		size_t blank = blank_length(at);
		after_blank = blank > 0;
		may_quote = after_blank || strchr("[=:", *at);
		at += after_blank ? blank : 1;
	}
	return at;
}

/* Turns a piece of a prepared line into what the user meant. */
static char *unwrap(char *text)
{
	text = trim(text);
	translate(text, text + strlen(text), DISGUISES, PUNCTUATION);
	const struct quotes *quotes = NULL;
	char *close = closing_quote(text, &quotes);
	if (close && strcmp(close, quotes->close) == 0) {
		*close = '\0';
		text += strlen(quotes->open);
	}
	return text;
}

static bool deliver(struct reader *reader, const char *key, const char *value)
{
	reader->entry.key = key;
	reader->entry.value = value;
	return reader->handler(reader->data, &reader->entry, reader->cause, sizeof(reader->cause));
}

static bool read_heading(struct reader *reader, char *line)
{
	char *end = strchr(line, ']');
	if (!end) {
		return refuse(reader, "the section heading lacks its closing ]");
	}
	if (end[1]) {
		return refuse(reader, "text follows the section heading; give it a line of its own");
	}
	*end = '\0';
	reader->entry.section = unwrap(line + 1);
	if (!*reader->entry.section) {
		return refuse(reader, "the section has no name");
	}
	return deliver(reader, NULL, NULL);
}

static int handle_pair(void *data, const char *section, const char *name, const char *text)
{
	struct reader *reader = data;
	char *key = strdup(name);
	char *value = strdup(text);
	if (!key || !value) {
		reader->refused = !refuse(reader, "out of memory");
	} else if (!*key) {
		reader->refused = !refuse(reader, "the value has no key before it");
	} else {
		reader->refused = !deliver(reader, unwrap(key), unwrap(value));
	}
	free(key);
	free(value);
	return 1;
}

static bool read_pair(struct reader *reader, const char *line)
{
	if (strlen(line) > longest_line()) {
		snprintf(reader->cause, sizeof(reader->cause), "the line is longer than %zu bytes",
		         longest_line());
		return false;
	}
	if (ini_parse_string(line, handle_pair, reader) != 0) {
		return refuse(reader, "expected `key = value`, `[section]` or a comment after #");
	}
	return !reader->refused;
}

static bool has_control_character(const char *line)
{
	for (; *line; line++) {
		if (((unsigned char)*line < ' ' || *line == '\x7F') && blank_length(line) == 0) {
			return true;
		}
	}
	return false;
}

static bool read_line(struct reader *reader, char *line)
{
	line = trim(line);
	if (!*line || *line == '#' || *line == ';') {
		return true;
	}
	if (has_control_character(line)) {
		return refuse(reader, "the line holds a control character");
	}
	char *typed = strdup(line);
	if (!typed) {
		return refuse(reader, "out of memory");
	}
	char *end = prepare(line);
	reader->entry.comment = NULL;
	if (*end) {
		/* A blank goes before each comment. */
		reader->entry.comment = typed + (end - line);
		*end = '\0';
		line = trim(line);
		typed[strlen(line)] = '\0';
	}
	reader->entry.text = typed;
	bool ok = utf8_is_valid(line) ||
	          refuse(reader, "the line is not valid UTF-8; save the file as UTF-8");
	ok = ok && (*line == '[' ? read_heading(reader, line) : read_pair(reader, line));
	free(typed);
	return ok;
}

bool ini_file_read_text(char *text, const char *path, ini_file_handler handler, void *data,
                        char *error, size_t size)
{
	struct reader reader = {.handler = handler, .data = data, .entry = {"", .place.path = path}};
	bool ok = true;
	for (char *rest = text; ok && rest;) {
		reader.entry.place.line++;
		ok = read_line(&reader, strsep(&rest, "\n"));
	}
	if (!ok) {
		/* A cause may quote a value that it has cut in the middle of a character. */
		char *cause = utf8_repair(reader.cause);
		snprintf(error, size, "%s:%d: %s", path, reader.entry.place.line,
		         cause ? cause : reader.cause);
		free(cause);
	}
	return ok;
}

bool ini_file_read(const char *path, ini_file_handler handler, void *data, char *error, size_t size)
{
	char cause[256];
	char *text = text_file_load(path, cause, sizeof(cause));
	if (!text) {
		snprintf(error, size, "%s: %s", path, cause);
		return false;
	}
	bool ok = ini_file_read_text(text, path, handler, data, error, size);
	free(text);
	return ok;
}
