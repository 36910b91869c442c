/* The file that holds "always for this app": its format, and changing it safely. */
#pragma once

#include <stddef.h>

#include "policy/overrides/offer.h"

#define HABITS_MAX 128
#define HABITS_APP_ID_SIZE 256

struct habits_record {
	char package[LIMIT_PACKAGE_NAME + 1], app_id[HABITS_APP_ID_SIZE];
	struct habit habit;
};

/* Starts zeroed. */
struct habits_list {
	struct habits_record *records;
	int count;
};

/* Where the file belongs, whether or not it exists, or NULL with no home. The caller frees it. */
char *habits_file_path(void);

/* Whether a record can have these names. */
bool habits_file_can_name(const char *package, const char *app_id);

struct habits_record *habits_file_find(const struct habits_list *list, const char *package,
                                       const char *app_id);

/* Adds, replaces or, if its habit holds nothing, removes a record. False if there is no room. */
bool habits_file_put(struct habits_list *list, const struct habits_record *record);

void habits_file_release(struct habits_list *list);

/* On failure the list is empty, and `error` names the file, the line and the cause. */
bool habits_file_read(const char *path, struct habits_list *list, char *error, size_t size);

/* Puts one record in, and keeps all else that the file says by now. Leaves a damaged file alone. */
bool habits_file_update(const char *path, const struct habits_record *record, char *error,
                        size_t size);
