#include "tools/ctl/window.h"

#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/arguments.h"
#include "tools/ctl/field.h"
#include "util/count.h"

static const char *const slots[] = {"first", "second"};

/* The actions that take values. */
static const struct action {
	const char *name;
	struct argument values[COUNT(slots)];
} actions[] = {
	{"move", {{"x", ARGUMENT_SIGNED, "X", 0}, {"y", ARGUMENT_SIGNED, "Y", 0}}},
	{"resize", {{"size", ARGUMENT_SIZE, "WxH", 0}}},
	{"display", {{"name", ARGUMENT_TEXT, "NAME", 0}}},
	{"secure", {{"on", ARGUMENT_ON_OFF, "on|off", 0}}},
	{"alpha", {{"alpha", ARGUMENT_COORDINATE, "F", 0}}},
	{"workspace", {{"number", ARGUMENT_WHOLE, "N", 0}}},
};

bool window_check(struct json_object *arguments)
{
	const char *name = field_text(arguments, "action");
	const struct action *action = &(struct action){0};
	for (size_t i = 0; i < COUNT(actions); i++) {
		action = strcmp(actions[i].name, name) == 0 ? &actions[i] : action;
	}
	for (size_t i = 0; i < COUNT(slots); i++) {
		const struct argument *wanted = &action->values[i];
		const char *text = json_object_get_string(field_get(arguments, slots[i]));
		if (!wanted->key != !text) {
			return text ? text_fail("unexpected argument \"%s\"", text)
			            : text_fail("window ID %s needs %s", name, wanted->label);
		}
		if (text && !arguments_store(arguments, wanted, text)) {
			return false;
		}
		json_object_object_del(arguments, slots[i]);
	}
	return true;
}
