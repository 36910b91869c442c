/* The tables and the picture in docs/window-model.md say what the code does. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "policy/vocabulary/spelling.h"
#include "tests/policy/scenario.h"

#define MANUAL "docs/window-model.md"
#define PICTURE "docs/images/layers.svg"

static char text[65536];

/* The text under a heading, up to the next one. With no heading, the whole file. */
static const char *read_section(const char *path, const char *heading)
{
	FILE *file = fopen(path, "r");
	ck_assert_msg(file, "cannot read %s", path);
	text[fread(text, 1, sizeof text - 1, file)] = '\0';
	fclose(file);
	char *section = heading ? strstr(text, heading) : text;
	ck_assert_msg(section, "%s has no heading %s", path, heading);
	char *end = strstr(section + 1, "\n## ");
	if (end) {
		*end = '\0';
	}
	return section;
}

static int count_rows(const char *section)
{
	int count = 0;
	for (const char *row = section; (row = strstr(row, "\n| `")); row++) {
		count++;
	}
	return count;
}

/* Returns what follows it. */
__attribute__((format(printf, 2, 3))) static const char *expect_text(const char *section,
                                                                     const char *format, ...)
{
	char wanted[300];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(wanted, sizeof wanted, format, arguments);
	va_end(arguments);
	const char *found = strstr(section, wanted);
	ck_assert_msg(found, "the manual lacks: %s", wanted);
	return found + strlen(wanted);
}

static const char *needs_of(const struct type *type)
{
	if (type_class(type->value) == CLASS_APPLICATION) {
		return type->value == STARTING ? "activity, `system`" : "activity";
	}
	if (type_class(type->value) == CLASS_SUB_WINDOW) {
		return "parent";
	}
	if (type->traits & (NEEDS_SYSTEM | NEEDS_SYSTEM_LATE)) {
		return "`system`";
	}
	if (type->traits & (NEEDS_PUBLIC_DISPLAY | NEEDS_PRIVATE_DISPLAY)) {
		return "display";
	}
	return type->traits & NEEDS_OVERLAY ? "`overlay`" : "own token";
}

TEST(each_type_has_a_row_with_its_value_layer_and_needs)
{
	const char *section = read_section(MANUAL, "## Types");
	int count = 0;
	for (uint32_t value = 0; value < 3000; value++) {
		const struct type *type = type_find(value);
		if (!type || !type->name) {
			continue;
		}
		char layer[32];
		if (type_class(value) == CLASS_SUB_WINDOW) {
			snprintf(layer, sizeof layer, "%+d", type->rank);
		} else if (type->layer != type->system_layer) {
			snprintf(layer, sizeof layer, "%d or %d", type->layer, type->system_layer);
		} else {
			snprintf(layer, sizeof layer, "%d", type->layer);
		}
		expect_text(section, "\n| `%s` | %u | %s | %s | %s |", type->name, value, layer,
		            needs_of(type), type->traits & ALL_USERS ? "yes" : "no");
		count++;
	}
	ck_assert_int_eq(count_rows(section), count);
}

/* Whether a rule of the policy reads the flag. */
static bool is_read(const char *name)
{
	char command[200];
	snprintf(command, sizeof command, "grep -rqiw --exclude=constants.h FLAG_%s policy", name);
	return system(command) == 0; /* NOLINT(cert-env33-c): the command is our own */
}

TEST(each_flag_has_a_row_which_says_no_effect_just_if_no_rule_reads_it)
{
	const char *section = read_section(MANUAL, "## Flags");
	for (int bit = 0; bit < 32; bit++) {
		const char *effect =
			expect_text(section, "\n| `%s` | 0x%x | ", spelling_flag(bit), 1U << bit);
		ck_assert_msg((strncmp(effect, "No effect", 9) != 0) == is_read(spelling_flag(bit)),
		              "the row of %s is wrong about its effect", spelling_flag(bit));
	}
	ck_assert_int_eq(count_rows(section), 32);
}

TEST(each_result_has_a_row)
{
	const char *section = read_section(MANUAL, "## Results");
	for (int result = RESULT_OKAY; result >= RESULT_INVALID_USER; result--) {
		expect_text(section, "\n| `%s` | %d |", spelling_result(result), result);
	}
	ck_assert_int_eq(count_rows(section), 1 - RESULT_INVALID_USER);
}

TEST(each_reason_for_hiding_has_a_row)
{
	const char *section = read_section(MANUAL, "## Why a window is hidden");
	for (int why = HIDDEN_BY_NOT_DRAWN; why <= HIDDEN_BY_WORKSPACE; why++) {
		expect_text(section, "\n| `%s` |", spelling_hidden_by(why));
	}
	ck_assert_int_eq(count_rows(section), HIDDEN_BY_WORKSPACE);
}

static const uint32_t pictured[] = {WALLPAPER, BASE,       TOAST,         OVERLAY,
                                    KEYBOARD,  STATUS_BAR, NAVIGATION_BAR};

TEST_EACH(the_picture_has_the_layers_of_its_types, pictured)
{
	const struct type *type = type_find(*row);
	expect_text(read_section(PICTURE, NULL), ">%d</tspan> %s<", type->layer, type->name);
}
