#include "compositor/config/setting.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool setting_parse_whole(const char *text, int low, int high, int *field)
{
	char *end = NULL;
	long number = strtol(text, &end, 10);
	if (end == text || *end || number < low || number > high) {
		return false;
	}
	*field = (int)number;
	return true;
}

bool setting_parse_number(const char *text, double low, double high, double *field)
{
	char *end = NULL;
	*field = strtod(text, &end);
	return end != text && !*end && *field >= low && *field <= high;
}

bool setting_parse_either(const char *text, const char *no, const char *yes, bool *field)
{
	*field = strcasecmp(text, yes) == 0;
	return *field || strcasecmp(text, no) == 0;
}

static bool parse_boolean(const char *text, void *field)
{
	return setting_parse_either(text, "false", "true", field) ||
	       setting_parse_either(text, "no", "yes", field) ||
	       setting_parse_either(text, "off", "on", field) ||
	       setting_parse_either(text, "0", "1", field);
}

static bool parse_text(const char *text, void *field)
{
	return snprintf(field, CONFIG_TEXT_SIZE, "%s", text) < CONFIG_TEXT_SIZE;
}

static bool parse_name(const char *text, void *field)
{
	return snprintf(field, CONFIG_NAME_SIZE, "%s", text) < CONFIG_NAME_SIZE;
}

const struct value_type setting_boolean = {parse_boolean, "true or false"};
const struct value_type setting_text = {parse_text, "shorter than 2048 bytes"};
const struct value_type setting_name = {parse_name, "shorter than 128 bytes"};

const struct setting *setting_find(const struct setting *table, const char *section,
                                   const char *key)
{
	for (const struct setting *row = table; row->key; row++) {
		if ((!section || strcasecmp(section, row->section) == 0) &&
		    (!key || strcasecmp(key, row->key) == 0)) {
			return row;
		}
	}
	return NULL;
}

void setting_list_name(char *text, size_t size, const char *name)
{
	size_t used = strlen(text);
	snprintf(text + used, size - used, "%s%s", text[used - 1] == ' ' ? "" : ", ", name);
}

static void explain_unknown(const struct setting *table, const struct ini_file_entry *entry,
                            char *cause, size_t size)
{
	const struct setting *elsewhere = setting_find(table, NULL, entry->key);
	if (elsewhere) {
		snprintf(cause, size, "%s belongs under [%s]", elsewhere->key, elsewhere->section);
		return;
	}
	snprintf(cause, size, "unknown key \"%.80s\"; the keys of [%s] are: ", entry->key,
	         entry->section);
	for (const struct setting *row = table; row->key; row++) {
		if (strcasecmp(entry->section, row->section) == 0) {
			setting_list_name(cause, size, row->key);
		}
	}
}

bool setting_store(const struct setting *table, const struct ini_file_entry *entry, void *base,
                   int *lines, char *cause, size_t size)
{
	const struct setting *setting = setting_find(table, entry->section, entry->key);
	if (!setting) {
		explain_unknown(table, entry, cause, size);
		return false;
	}
	int *line = &lines[setting - table];
	if (*line != 0) {
		snprintf(cause, size, "%s is already set on line %d", setting->key, *line);
		return false;
	}
	*line = entry->line;
	if (!setting->type->parse(entry->value, (char *)base + setting->offset)) {
		snprintf(cause, size, "%s must be %s, not \"%.80s\"", setting->key, setting->type->allowed,
		         entry->value);
		return false;
	}
	return true;
}
