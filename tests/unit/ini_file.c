#include "compositor/files/ini_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/scratch.h"
#include "tests/support/test.h"

#define BYTES(literal) literal, sizeof(literal) - 1

struct sample {
	const char *bytes;
	size_t length;
	const char *expected;
};

static char seen[32768];
static char error[1024];

static bool record(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	size_t used = strlen(seen);
	if (entry->key) {
		snprintf(seen + used, sizeof(seen) - used, "%s|%s|%s;", entry->section, entry->key,
		         entry->value);
	}
	return true;
}

static bool read_bytes(const char *bytes, size_t length)
{
	return ini_file_read(scratch_file(bytes, length), record, NULL, error, sizeof(error));
}

static const struct sample readable[] = {
	{BYTES("[a]\nb = c\n"), "a|b|c;"},
	{BYTES("[a]\nb=c"), "a|b|c;"},
	{BYTES(""), ""},
	{BYTES("\xEF\xBB\xBF[a]\nb = c\n"), "a|b|c;"},
	{BYTES("[a]\r\nb = c\r\n"), "a|b|c;"},
	{BYTES("[a]\rb = c\r"), "a|b|c;"},
	{BYTES("\xFF\xFE[\0a\0]\0\r\0\n\0b\0=\0\xE9\0"), "a|b|é;"},
	{BYTES("\xFE\xFF\0[\0a\0]\0\n\0b\0=\0c"), "a|b|c;"},
	{BYTES("[\0a\0]\0\n\0b\0=\0c\0"), "a|b|c;"},
	{BYTES("\xFF\xFE\0\0b\0\0\0=\0\0\0c\0\0\0"), "|b|c;"},
	{BYTES("  [ a ]\t\n  b  =  c \n\td = e\n"), "a|b|c;a|d|e;"},
	{BYTES("\u00A0[a]\u00A0\n\u00A0b\u00A0=\u00A0c\u00A0\n"), "a|b|c;"},
	{BYTES("[\"a\"]\n'b' = \"c\"\n"), "a|b|c;"},
	{BYTES("[a]\nb = \u201Cc\u201D\n"), "a|b|c;"},
	{BYTES("#x\n[a] ; x\n;x\nb = c # x\nd = e ;x\n"), "a|b|c;a|d|e;"},
	{BYTES("# caf\xE9\n[a]\nb = c ; caf\xE9\n"), "a|b|c;"},
	{BYTES("[a]\nb = #ff0000\n"), "a|b|#ff0000;"},
	{BYTES("[a]\nb = it's ; Bob's\n"), "a|b|it's;"},
	{BYTES("[a]\nb = \" c ; d # e \" ; x\n"), "a|b| c ; d # e ;"},
	{BYTES("[a]\nb = sh -c 'c ; d'\n"), "a|b|sh -c 'c ; d';"},
	{BYTES("[a]\nb = \"c\" \"d\"\n"), "a|b|\"c\" \"d\";"},
	{BYTES("[\"/opt/[x]\"]\n\"/A:b=c\" = d\n"), "/opt/[x]|/A:b=c|d;"},
};

TEST_EACH(a_file_reads_the_same_however_it_was_typed_and_saved, readable)
{
	ck_assert_msg(read_bytes(row->bytes, row->length), "%s", error);
	ck_assert_str_eq(seen, row->expected);
}

static const struct sample unreadable[] = {
	{BYTES("[a]\r\n\r\nb\r\n"), ":3: expected `key = value`"},
	{BYTES("\r[a\r"), ":2: the section heading lacks its closing ]"},
	{BYTES("[a] b = c\n"), ":1: text follows the section heading"},
	{BYTES("[ ]\n"), ":1: the section has no name"},
	{BYTES("[a]\n= c\n"), ":2: the value has no key"},
	{BYTES("[a]\nb = caf\xE9\n"), ":2: the line is not valid UTF-8"},
	{BYTES("[a]\nb = \x1B[0m\n"), ":2: the line holds a control character"},
	{BYTES("[a]\nb = c\0d\n"), ": the file holds a NUL byte"},
	{BYTES("\xFF\xFE[\0a"), ": the file is not valid UTF-16LE"},
};

TEST_EACH(a_malformed_file_is_refused_with_its_place_and_cause, unreadable)
{
	ck_assert(!read_bytes(row->bytes, row->length));
	ck_assert_msg(strstr(error, row->expected), "%s", error);
}

static const int lengths[] = {49, 50, 190, 200, 4096, 16376, 16377, 16378, 16384, 20000};

TEST_EACH(a_long_section_name_arrives_whole, lengths)
{
	static char text[sizeof(seen)];
	ck_assert(read_bytes(text, (size_t)snprintf(text, sizeof(text), "[%0*d]\nb=c", *row, 0)));
	ck_assert_uint_eq(strlen(seen), (size_t)*row + strlen("|b|c;"));
}

TEST_EACH(a_long_line_arrives_whole_or_is_refused, lengths)
{
	static char text[sizeof(seen)];
	if (read_bytes(text, (size_t)snprintf(text, sizeof(text), "%0*d = c", *row, 0))) {
		ck_assert_uint_eq(strlen(seen), (size_t)*row + strlen("||c;"));
	} else {
		ck_assert_int_gt(*row, HAVE_INI_MAX_LINE ? 4096 : 190);
		ck_assert_msg(strstr(error, ":1: the line is longer than"), "%s", error);
	}
}

static const struct {
	const char *path, *error;
} bad_paths[] = {
	{"missing.ini", "missing.ini: cannot read it: No such file or directory"},
	{"tests", "tests: cannot read it: Is a directory"},
	{"/dev/zero", "/dev/zero: the file is larger than 1024 KiB"},
};

TEST_EACH(a_path_that_is_no_small_file_is_refused, bad_paths)
{
	ck_assert(!ini_file_read(row->path, record, NULL, error, sizeof(error)));
	ck_assert_str_eq(error, row->error);
}
