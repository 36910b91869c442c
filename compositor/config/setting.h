/* Tables that say which keys a config has, what each may hold, and where its value goes. */
#pragma once

#include "compositor/files/ini_file.h"

#define CONFIG_TEXT_SIZE 2048
#define CONFIG_NAME_SIZE 128

/* A kind of value: how to store it in its field, and how to describe it to someone who erred. */
struct value_type {
	bool (*parse)(const char *text, void *field);
	const char *allowed;
};

extern const struct value_type setting_boolean;
extern const struct value_type setting_text; /* into CONFIG_TEXT_SIZE bytes */
extern const struct value_type setting_name; /* into CONFIG_NAME_SIZE bytes */

/* For `parse`. */
bool setting_parse_whole(const char *text, int low, int high, int *field);
bool setting_parse_number(const char *text, double low, double high, double *field);
bool setting_parse_either(const char *text, const char *no, const char *yes, bool *field);

/* In a table, the keys of a section stand together, and a zeroed row is the last. */
struct setting {
	const char *section;
	const char *key;
	const struct value_type *type;
	size_t offset;
};

/* A NULL section or key matches any. */
const struct setting *setting_find(const struct setting *table, const char *section,
                                   const char *key);

/*
 * Stores an entry of a section that the table has in the struct at `base`. `lines` notes for each
 * row where it was set. Returns false with the cause written to `cause`.
 */
bool setting_store(const struct setting *table, const struct ini_file_entry *entry, void *base,
                   int *lines, char *cause, size_t size);

/* Adds a name to the list that `text` ends with, or starts that after its ": ". */
void setting_list_name(char *text, size_t size, const char *name);
