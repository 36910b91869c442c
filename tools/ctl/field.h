/* Reads the members of JSON objects. The object keeps what is returned, and may be NULL. */
#pragma once

#include <json.h>

/* NULL if the member is missing or null. */
struct json_object *field_get(struct json_object *object, const char *key);

/* Any value as text, or "-" if there is none. */
const char *field_text(struct json_object *object, const char *key);

int field_int(struct json_object *object, const char *key);
bool field_bool(struct json_object *object, const char *key);

/* The length of an array, and 0 for anything else. */
size_t field_count(struct json_object *array);
