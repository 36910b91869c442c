#include "tools/ctl/field.h"

struct json_object *field_get(struct json_object *object, const char *key)
{
	return json_object_object_get(object, key);
}

const char *field_text(struct json_object *object, const char *key)
{
	const char *text = json_object_get_string(field_get(object, key));
	return text ? text : "-";
}

int field_int(struct json_object *object, const char *key)
{
	return json_object_get_int(field_get(object, key));
}

bool field_bool(struct json_object *object, const char *key)
{
	return json_object_get_boolean(field_get(object, key));
}

size_t field_count(struct json_object *array)
{
	return json_object_is_type(array, json_type_array) ? json_object_array_length(array) : 0;
}
