#include "tools/ctl/arguments.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/parse.h"
#include "tools/common/text.h"
#include "tools/ctl/field.h"

#define COORDINATE_MAX 1e9
#define SECONDS_MAX 1e6

static size_t count_arguments(const struct command *command)
{
	size_t count = 0;
	while (count < COMMAND_ARGUMENTS_MAX && command->arguments[count].key) {
		count++;
	}
	return count;
}

static bool is_positional(const struct argument *argument)
{
	return argument->form == ARGUMENT_POSITIONAL || argument->form == ARGUMENT_OPTIONAL;
}

void arguments_write_usage(FILE *stream, const struct command *command)
{
	fputs(command->name, stream);
	for (size_t i = 0; i < count_arguments(command); i++) {
		const struct argument *argument = &command->arguments[i];
		if (argument->form == ARGUMENT_POSITIONAL) {
			fprintf(stream, " %s%s", argument->kind == ARGUMENT_REST ? "-- " : "", argument->label);
		} else if (argument->form == ARGUMENT_OPTIONAL) {
			fprintf(stream, " [%s]", argument->label);
		} else if (argument->label) {
			fprintf(stream, " [--%s %s]", argument->key, argument->label);
		} else {
			fprintf(stream, " [--%s]", argument->key);
		}
	}
}

static struct json_object *read_integer(const char *what, const char *text, int32_t low)
{
	int32_t value = 0;
	return parse_integer(what, text, low, INT32_MAX, &value) ? json_object_new_int(value) : NULL;
}

static struct json_object *read_number(const char *what, const char *text, double low, double high)
{
	double value = 0;
	if (!parse_number(what, text, low, high, &value)) {
		return NULL;
	}
	return value == floor(value) ? json_object_new_int64((int64_t)value)
	                             : json_object_new_double(value);
}

static struct json_object *read_type(const char *what, const char *text)
{
	enum fanlight_type type = 0;
	if (!parse_type(what, text, &type)) {
		return NULL;
	}
	const char *name = fanlight_type_name(type);
	return json_object_new_string(name ? name : text);
}

static bool put(struct json_object *values, const char *key, struct json_object *value)
{
	return value && json_object_object_add(values, key, value) == 0;
}

static bool store_size(struct json_object *values, const char *text)
{
	char *width = text_need(strdup(text));
	char *height = width;
	strsep(&height, "x");
	bool valid = height ? put(values, "width", read_integer("the width", width, 1)) &&
	                          put(values, "height", read_integer("the height", height, 1))
	                    : text_fail("the size must be WxH, such as 800x600, not \"%s\"", text);
	free(width);
	return valid;
}

bool arguments_store(struct json_object *values, const struct argument *argument, const char *text)
{
	const char *key = argument->key;
	char option[64];
	snprintf(option, sizeof(option), "--%s", key);
	const char *what = is_positional(argument) ? argument->label : option;
	switch (argument->kind) {
	case ARGUMENT_TEXT:
		return put(values, key, json_object_new_string(text));
	case ARGUMENT_SWITCH:
		return put(values, key, json_object_new_boolean(true));
	case ARGUMENT_ON_OFF:
		return strcmp(text, "on") == 0 || strcmp(text, "off") == 0
		           ? put(values, key, json_object_new_boolean(strcmp(text, "on") == 0))
		           : text_fail("say on or off, not \"%s\"", text);
	case ARGUMENT_WHOLE:
		return put(values, key, read_integer(what, text, 0));
	case ARGUMENT_UNSIGNED:
		return put(values, key, read_number(what, text, 0, UINT32_MAX));
	case ARGUMENT_SIGNED:
		return put(values, key, read_integer(what, text, INT32_MIN));
	case ARGUMENT_COORDINATE:
		return put(values, key, read_number(what, text, -COORDINATE_MAX, COORDINATE_MAX));
	case ARGUMENT_SECONDS:
		return put(values, key, read_number(what, text, 0, SECONDS_MAX));
	case ARGUMENT_TYPE:
		return put(values, key, read_type(what, text));
	case ARGUMENT_SIZE:
		return store_size(values, text);
	case ARGUMENT_REST:
		return (field_get(values, key) || put(values, key, json_object_new_array())) &&
		       json_object_array_add(field_get(values, key), json_object_new_string(text)) == 0;
	}
	return false;
}

/* Reads --KEY, --KEY=VALUE or --KEY VALUE, and leaves `*words` at the last word that it used. */
static bool take_option(struct invocation *invocation, char ***words)
{
	const struct command *command = invocation->command;
	const char *name = **words + 2;
	size_t length = strcspn(name, "=");
	for (size_t i = 0; i < count_arguments(command); i++) {
		const struct argument *argument = &command->arguments[i];
		if (is_positional(argument) || strlen(argument->key) != length ||
		    strncmp(argument->key, name, length) != 0) {
			continue;
		}
		if (argument->kind == ARGUMENT_SWITCH) {
			return name[length] ? text_fail("--%s takes no value", argument->key)
			                    : arguments_store(invocation->arguments, argument, "");
		}
		const char *value = name[length] ? name + length + 1 : *++*words;
		return value ? arguments_store(invocation->arguments, argument, value)
		             : text_fail("--%s needs a value", argument->key);
	}
	return text_fail("%s has no option --%.*s", command->name, (int)length, name);
}

static const struct argument *find_positional(const struct command *command, size_t index)
{
	for (size_t i = 0; i < count_arguments(command); i++) {
		if (is_positional(&command->arguments[i]) && index-- == 0) {
			return &command->arguments[i];
		}
	}
	return NULL;
}

static bool check_complete(const struct invocation *invocation, size_t positionals)
{
	const struct command *command = invocation->command;
	const struct argument *next = find_positional(command, positionals);
	if (next && next->form == ARGUMENT_POSITIONAL && !field_get(invocation->arguments, next->key)) {
		return text_fail("%s needs %s", command->name, next->label);
	}
	return !command->check || command->check(invocation->arguments);
}

bool arguments_take_common(struct invocation *invocation, const char *word)
{
	bool json = strcmp(word, "--json") == 0;
	bool help = strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
	invocation->json |= json;
	invocation->help |= help;
	return json || help;
}

bool arguments_parse(struct invocation *invocation, char **words)
{
	size_t positionals = 0;
	bool literal = false;
	for (; *words; words++) {
		if (!literal && arguments_take_common(invocation, *words)) {
			continue;
		}
		if (!literal && strncmp(*words, "--", 2) == 0) {
			literal = strcmp(*words, "--") == 0;
			if (!literal && !take_option(invocation, &words)) {
				return false;
			}
			continue;
		}
		const struct argument *argument = find_positional(invocation->command, positionals);
		if (!argument) {
			return text_fail("unexpected argument \"%s\"", *words);
		}
		if (!arguments_store(invocation->arguments, argument, *words)) {
			return false;
		}
		if (argument->kind == ARGUMENT_REST) {
			literal = true;
		} else {
			positionals++;
		}
	}
	return invocation->help || check_complete(invocation, positionals);
}
