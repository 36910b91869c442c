#include "compositor/config/setting.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "util/count.h"

#define MINUS_SIGN "\u2212"

/* Reads a number with a decimal comma or a typeset minus too. Returns what follows it, or NULL. */
static const char *read_number(const char *text, double *number)
{
	bool negative = strncmp(text, MINUS_SIGN, strlen(MINUS_SIGN)) == 0;
	text += negative ? strlen(MINUS_SIGN) : 0;
	char copy[SETTING_NUMBER_SIZE], *end = NULL;
	snprintf(copy, sizeof(copy), "%s", text);
	char *comma = strchr(copy, ',');
	if (comma) {
		*comma = '.';
	}
	*number = strtod(copy, &end) * (negative ? -1 : 1);
	return end == copy ? NULL : text + (end - copy);
}

/* 1,000 and 1.000 are each a thousand to some and one to others, so neither is taken. */
bool setting_parse_whole(const char *text, int low, int high, int *field)
{
	double number = 0;
	if (strpbrk(text, ".,eExX") || !setting_parse_number(text, low, high, &number)) {
		return false;
	}
	*field = (int)number;
	return true;
}

bool setting_parse_number(const char *text, double low, double high, double *field)
{
	const char *rest = read_number(text, field);
	return rest && !*rest && *field >= low && *field <= high;
}

bool setting_cut_unit(const char *text, const char *unit, char number[SETTING_NUMBER_SIZE])
{
	size_t length = strlen(text);
	bool found = length > strlen(unit) && strcasecmp(text + length - strlen(unit), unit) == 0;
	length -= found ? strlen(unit) : 0;
	while (length > 0 && text[length - 1] == ' ') {
		length--;
	}
	snprintf(number, SETTING_NUMBER_SIZE, "%.*s", length < SETTING_NUMBER_SIZE ? (int)length : 0,
	         text);
	return found;
}

bool setting_parse_factor(const char *text, double low, double high, double *field)
{
	char number[SETTING_NUMBER_SIZE];
	double whole = setting_cut_unit(text, "%", number) ? 100 : 1;
	bool valid = setting_parse_number(number, low * whole, high * whole, field);
	*field /= whole;
	return valid;
}

/* In milliseconds, or 0. */
static int find_time_unit(const char *word, size_t length)
{
	static const struct {
		const char *name;
		int ms;
	} units[] = {
		{"ms", 1},          {"s", 1000},    {"sec", 1000},   {"secs", 1000},    {"second", 1000},
		{"seconds", 1000},  {"m", 60000},   {"min", 60000},  {"mins", 60000},   {"minute", 60000},
		{"minutes", 60000}, {"h", 3600000}, {"hr", 3600000}, {"hour", 3600000}, {"hours", 3600000},
	};
	for (size_t i = 0; i < COUNT(units); i++) {
		if (strlen(units[i].name) == length && strncasecmp(word, units[i].name, length) == 0) {
			return units[i].ms;
		}
	}
	return 0;
}

bool setting_parse_duration(const char *text, int unit_ms, int high, int *field)
{
	if (setting_parse_whole(text, 0, high, field)) {
		return true;
	}
	double total = 0;
	do {
		double number = 0;
		const char *word = isdigit((unsigned char)*text) ? read_number(text, &number) : NULL;
		/* Three digits after a point or a comma may be thousands. */
		if (!word || (word - text > 4 && strchr(".,", word[-4]))) {
			return false;
		}
		word += strspn(word, " ");
		size_t length = strcspn(word, "0123456789 ");
		if (!find_time_unit(word, length)) {
			return false;
		}
		total += number * find_time_unit(word, length) / unit_ms;
		text = word + length + strspn(word + length, " ");
	} while (*text);
	if (total > high || fabs(total - round(total)) > 1e-6) {
		return false;
	}
	*field = (int)lround(total);
	return true;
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
	       setting_parse_either(text, "disabled", "enabled", field) ||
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

static bool parse_timeout(const char *text, void *ms)
{
	int seconds = 0;
	bool valid = strcasecmp(text, "never") == 0 || strcasecmp(text, "off") == 0 ||
	             setting_parse_duration(text, 1000, 86400, &seconds);
	*(int *)ms = seconds * 1000;
	return valid;
}

const struct value_type setting_timeout = {
	parse_timeout, "whole seconds from 0 (never) to 86400, or a time such as 5m"};
const struct value_type setting_boolean = {parse_boolean, "true or false"};
const struct value_type setting_text = {parse_text, "shorter than 2048 bytes"};
const struct value_type setting_name = {parse_name, "shorter than 128 bytes"};

bool setting_is_named(const char *typed, const char *name)
{
	while (*name && (tolower((unsigned char)*typed) == *name || (*typed == '-' && *name == '_'))) {
		typed++;
		name++;
	}
	return !*typed && !*name;
}

const struct setting *setting_find(const struct setting *table, const char *section,
                                   const char *key)
{
	for (const struct setting *row = table; row->key; row++) {
		if ((!section || strcasecmp(section, row->section) == 0) &&
		    (!key || setting_is_named(key, row->key))) {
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
                   struct ini_file_place *places, char *cause, size_t size)
{
	const struct setting *setting = setting_find(table, entry->section, entry->key);
	if (!setting) {
		explain_unknown(table, entry, cause, size);
		return false;
	}
	struct ini_file_place *place = &places[setting - table];
	if (place->path == entry->place.path) {
		snprintf(cause, size, "%s is already set on line %d", setting->key, place->line);
		return false;
	}
	*place = entry->place;
	char leveled[CONFIG_TEXT_SIZE + 1];
	ini_file_level_blanks(entry->value, leveled, sizeof(leveled));
	const char *value = setting->type == &setting_text ? entry->value : leveled;
	if (!setting->type->parse(value, (char *)base + setting->offset)) {
		snprintf(cause, size, "%s must be %s, not \"%.80s\"", setting->key, setting->type->allowed,
		         entry->value);
		return false;
	}
	return true;
}
