/* Tables that say which keys a config has, what each may hold, and where its value goes. */
#pragma once

#include "compositor/files/ini_file.h"

#define CONFIG_TEXT_SIZE 2048
#define CONFIG_NAME_SIZE 128
#define SETTING_NUMBER_SIZE 512

/* A kind of value: how to store it in its field, and how to describe it to someone who erred. */
struct value_type {
	bool (*parse)(const char *text, void *field);
	const char *allowed;
};

extern const struct value_type setting_boolean;
extern const struct value_type setting_text; /* into CONFIG_TEXT_SIZE bytes */
extern const struct value_type setting_name; /* into CONFIG_NAME_SIZE bytes */
extern const struct value_type setting_timeout; /* into an int, in ms */

/* For `parse`. */
bool setting_parse_whole(const char *text, int low, int high, int *field);
bool setting_parse_number(const char *text, double low, double high, double *field);
/* As in 90, 90s, 5m, 1.5 h or 1h30m. A bare number counts `unit`s, and so does the result. */
bool setting_parse_duration(const char *text, int unit_ms, int high, int *field);
/* Copies the text without `unit` at its end, and returns whether that was there. */
bool setting_cut_unit(const char *text, const char *unit, char number[SETTING_NUMBER_SIZE]);
/* As in 1.5, 1,5 or 150%. */
bool setting_parse_factor(const char *text, double low, double high, double *field);
bool setting_parse_either(const char *text, const char *no, const char *yes, bool *field);

/* In a table, the keys of a section stand together, and a zeroed row is the last. */
struct setting {
	const char *section;
	const char *key;
	const struct value_type *type;
	size_t offset;
};

/* Whether two words differ only in letter case, or in - for _. */
bool setting_is_named(const char *typed, const char *name);

/* A NULL section or key matches any. */
const struct setting *setting_find(const struct setting *table, const char *section,
                                   const char *key);

/*
 * Stores an entry of a section that the table has in the struct at `base`. `places` notes for
 * each row where it was set, which only another file may do again. Returns false with the cause
 * written to `cause`.
 */
bool setting_store(const struct setting *table, const struct ini_file_entry *entry, void *base,
                   struct ini_file_place *places, char *cause, size_t size);

/* Adds a name to the list that `text` ends with, or starts that after its ": ". */
void setting_list_name(char *text, size_t size, const char *name);
