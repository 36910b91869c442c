#include "compositor/config/rule_values.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/output_names.h"
#include "policy/vocabulary/params.h"
#include "policy/vocabulary/rule.h"
#include "policy/vocabulary/spelling.h"
#include "policy/vocabulary/type.h"
#include "util/count.h"

#define WORD_SIZE 64

struct word {
	const char *name;
	uint32_t value;
};

static bool find_word(const struct word *words, const char *text, uint32_t *value)
{
	while (words->name && !setting_is_named(text, words->name)) {
		words++;
	}
	*value = words->value;
	return words->name;
}

static bool parse_dialog(const char *text, void *field)
{
	bool dialog = false, valid = setting_boolean.parse(text, &dialog);
	*(enum rule_kind *)field = dialog ? RULE_DIALOGS : RULE_NO_DIALOGS;
	return valid;
}

static bool parse_state(const char *text, void *field)
{
	static const struct word states[] = {
		{"normal", RULE_NORMAL},         {"pinned", RULE_PINNED},
		{"maximized", RULE_MAXIMIZED},   {"maximised", RULE_MAXIMIZED},
		{"minimized", RULE_MINIMIZED},   {"minimised", RULE_MINIMIZED},
		{"fullscreen", RULE_FULLSCREEN}, {0},
	};
	uint32_t state = 0;
	bool valid = find_word(states, text, &state);
	*(enum rule_state *)field = state;
	return valid;
}

/* Android's sources spell these with a prefix, as in TYPE_PHONE. */
static const char *without(const char *prefix, const char *text)
{
	return strncasecmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : text;
}

static bool parse_type(const char *text, void *field)
{
	int value = 0;
	const struct type *type = setting_parse_whole(text, 1, 2999, &value) ? type_find(value) : NULL;
	for (const struct type *each = type_after(NULL); each && !type; each = type_after(each)) {
		type = setting_is_named(without("type_", text), each->name) ? each : NULL;
		value = (int)each->value;
	}
	*(uint32_t *)field = value;
	return type && type_suits_any_window(value);
}

/* Adds up the words of a list such as "a, b" or "a|b". */
static bool parse_bits(const char *text, bool (*find)(const char *word, uint32_t *bits),
                       uint32_t *all)
{
	const char *const separators = ",|+ \t";
	*all = 0;
	for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
		char word[WORD_SIZE];
		size_t length = strcspn(text, separators);
		snprintf(word, sizeof(word), "%.*s", (int)length, text);
		uint32_t bits = 0;
		if (!find(word, &bits)) {
			return false;
		}
		*all |= bits;
		text += length;
	}
	return true;
}

static bool find_flag(const char *word, uint32_t *flag)
{
	for (int bit = 0; bit < 32; bit++) {
		if (setting_is_named(without("flag_", word), spelling_flag(bit))) {
			*flag = 1U << bit;
			return true;
		}
	}
	return false;
}

static bool find_gravity(const char *word, uint32_t *gravity)
{
	static const struct word gravities[] = {
		{"left", 0x03},
		{"right", 0x05},
		{"top", 0x30},
		{"bottom", 0x50},
		{"start", 0x800003},
		{"end", 0x800005},
		{"center", 0x11},
		{"centre", 0x11},
		{"center_horizontal", 0x01},
		{"center_vertical", 0x10},
		{"fill", 0x77},
		{"fill_horizontal", 0x07},
		{"fill_vertical", 0x70},
		{"top_left", 0x33},
		{"top_right", 0x35},
		{"bottom_left", 0x53},
		{"bottom_right", 0x55},
		{0},
	};
	return find_word(gravities, word, gravity);
}

static bool parse_flags(const char *text, void *field)
{
	return parse_bits(text, find_flag, field);
}

static bool parse_gravity(const char *text, void *field)
{
	return *text && parse_bits(text, find_gravity, field);
}

static bool parse_pixels(const char *text, int low, int *field)
{
	char number[SETTING_NUMBER_SIZE];
	setting_cut_unit(text, "px", number);
	return setting_parse_whole(number, low, LIMIT_COORDINATE, field);
}

static bool parse_offset(const char *text, void *field)
{
	return parse_pixels(text, -LIMIT_COORDINATE, field);
}

static bool parse_side(const char *text, int *side)
{
	bool matches = setting_is_named(text, "match") || setting_is_named(text, "match_parent");
	bool wraps = setting_is_named(text, "wrap") || setting_is_named(text, "wrap_content");
	*side = matches ? MATCH_PARENT : WRAP_CONTENT;
	return matches || wraps || parse_pixels(text, 1, side);
}

static bool parse_size(const char *text, void *field)
{
	struct rule_size *size = field;
	char width[WORD_SIZE], height[WORD_SIZE];
	int end = 0;
	return sscanf(text, "%63[^xX*\u00D7 ]%*[xX*\u00D7 ]%63s%n", width, height, &end) == 2 &&
	       !text[end] && parse_side(width, &size->width) && parse_side(height, &size->height);
}

static bool parse_alpha(const char *text, void *field)
{
	double alpha = 0;
	bool valid = setting_parse_factor(text, 0, 1, &alpha);
	*(uint32_t *)field = valid ? (uint32_t)lround(alpha * FRACTION_ONE) : 0;
	return valid;
}

static bool parse_display(const char *text, void *field)
{
	char **name = field;
	free(*name);
	*name = *text && strlen(text) < CONFIG_NAME_SIZE ? strdup(text) : NULL;
	if (*name) {
		output_names_spell(*name);
	}
	return *name;
}

static bool parse_workspace(const char *text, void *field)
{
	return setting_parse_whole(text, 1, LIMIT_WORKSPACES, field);
}

const struct value_type rule_value_dialog = {parse_dialog, "true or false"};
const struct value_type rule_value_state = {parse_state,
                                            "pinned, maximized, fullscreen, minimized or normal"};
const struct value_type rule_value_type = {
	parse_type, "a type that a top-level window can have, such as application_overlay"};
const struct value_type rule_value_flags = {
	parse_flags, "a list of window flags, such as secure, keep_screen_on"};
const struct value_type rule_value_gravity = {
	parse_gravity, "a list of left, right, top, bottom, center, start, end and fill"};
const struct value_type rule_value_offset = {parse_offset, "a whole number of pixels"};
const struct value_type rule_value_size = {parse_size,
                                           "like 480x270, where a side may be match or wrap"};
const struct value_type rule_value_alpha = {parse_alpha,
                                            "a number from 0 to 1, such as 0.8 or 80%"};
const struct value_type rule_value_display = {parse_display, "an output's name, such as HDMI-A-1"};
const struct value_type rule_value_workspace = {parse_workspace, "a whole number from 1 to 9"};
