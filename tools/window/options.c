#include "tools/window/options.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/parse.h"
#include "tools/common/text.h"

#define DEFAULT_COLOR 0x4f8cc9
#define LAST_APPLICATION_TYPE 99
#define MARGIN_MAX 2000
/* A Wayland message holds 4096 bytes, with its header. */
#define STRING_MAX 4000

enum option_id {
	OPTION_TYPE,
	OPTION_FLAGS,
	OPTION_TOKEN,
	OPTION_SIZE,
	OPTION_GRAVITY,
	OPTION_X,
	OPTION_Y,
	OPTION_MARGINS,
	OPTION_RTL,
	OPTION_DISPLAY,
	OPTION_TITLE,
	OPTION_COLOR,
	OPTION_ALPHA,
	OPTION_DIM,
	OPTION_SOFT_INPUT,
	OPTION_HIDE_OVERLAYS,
	OPTION_DRAGGABLE,
	OPTION_CUSTOM_TOAST,
	OPTION_VERSION,
	OPTION_HELP,
	OPTION_COUNT,
};

static const struct {
	const char *name, *value, *help;
} known[OPTION_COUNT] = {
	[OPTION_TYPE] = {"--type", "NAME", "a type's name or number (default: application)"},
	[OPTION_FLAGS] = {"--flags", "A,B", "flags, such as not_focusable"},
	[OPTION_TOKEN] = {"--token", "T|none|new", "a token, none, or a new one for the type"},
	[OPTION_SIZE] = {"--size", "WxH", "each in pixels, match or wrap (default: match)"},
	[OPTION_GRAVITY] = {"--gravity", "A,B", "the edges to pull to, such as left,top"},
	[OPTION_X] = {"--x", "N", "the horizontal offset from there"},
	[OPTION_Y] = {"--y", "N", "the vertical offset"},
	[OPTION_MARGINS] = {"--margins", "H,V", "further offsets, as shares of the container"},
	[OPTION_RTL] = {"--rtl", NULL, "make start the right and end the left"},
	[OPTION_DISPLAY] = {"--display", "NAME", "the display to appear on"},
	[OPTION_TITLE] = {"--title", "TEXT", "the title"},
	[OPTION_COLOR] = {"--color", "RRGGBB", "the colour"},
	[OPTION_ALPHA] = {"--alpha", "F", "the opacity, from 0 to 1"},
	[OPTION_DIM] = {"--dim", "F", "dim what is behind, from 0 to 1"},
	[OPTION_SOFT_INPUT] = {"--soft-input", "MODE", "unspecified, resize, pan or nothing"},
	[OPTION_HIDE_OVERLAYS] = {"--hide-overlays", NULL, "hide other packages' overlays"},
	[OPTION_DRAGGABLE] = {"--draggable", NULL, "follow a finger or the pressed pointer"},
	[OPTION_CUSTOM_TOAST] = {"--custom-toast", "short|long", "queue a toast and be its window"},
	[OPTION_VERSION] = {"--version", NULL, "print the version"},
	[OPTION_HELP] = {"--help", NULL, "print this"},
};

void options_print_help(void)
{
	puts("Usage: fanlight-window [OPTION...]\n"
	     "Opens one window of a flat colour, and prints a JSON line for each event.\n"
	     "Without --token, an application type starts its own activity.\n");
	for (int id = 0; id < OPTION_COUNT; id++) {
		int used = printf("  %s %s", known[id].name, known[id].value ? known[id].value : "");
		printf("%*s%s\n", 29 - used, "", known[id].help);
	}
}

static bool read_bits(const char *what, const char *text, const struct fanlight_name *names,
                      uint32_t *bits)
{
	char *copy = text_need(strdup(text));
	char *rest = copy;
	bool valid = true;
	while (valid && rest) {
		const char *name = strsep(&rest, ",|");
		int64_t value = 0;
		valid = !*name || parse_name(what, name, names, &value);
		*bits |= value;
	}
	free(copy);
	return valid;
}

static bool read_length(const char *text, int32_t *length)
{
	if (strcmp(text, "match") == 0 || strcmp(text, "match_parent") == 0) {
		*length = FANLIGHT_SIZE_MATCH_PARENT;
		return true;
	}
	if (strcmp(text, "wrap") == 0 || strcmp(text, "wrap_content") == 0) {
		*length = FANLIGHT_SIZE_WRAP_CONTENT;
		return true;
	}
	return parse_integer("a side of --size, unless it is match or wrap,", text, 0, INT32_MAX,
	                     length);
}

static bool read_size(const char *text, struct fanlight_params *params)
{
	char *width = text_need(strdup(text));
	char *height = width;
	strsep(&height, "x");
	/* One word serves for both sides; one number is more likely a slip. */
	bool valid = height || strspn(text, "-0123456789") == 0 ||
	             text_fail("--size must be WxH, such as 200x100 or matchxwrap, not \"%s\"", text);
	valid = valid && read_length(width, &params->width) &&
	        read_length(height ? height : width, &params->height);
	free(width);
	return valid;
}

static bool read_margins(const char *text, struct fanlight_params *params)
{
	char *first = text_need(strdup(text));
	char *second = first;
	strsep(&second, ",");
	const char *what = "each of --margins";
	bool valid =
		second ? parse_number(what, first, -MARGIN_MAX, MARGIN_MAX, &params->horizontal_margin) &&
					 parse_number(what, second, -MARGIN_MAX, MARGIN_MAX, &params->vertical_margin)
			   : text_fail("--margins must be H,V, such as 0.1,0.25, not \"%s\"", text);
	free(first);
	return valid;
}

static bool read_color(const char *text, uint32_t *color)
{
	const char *digits = text + (text[0] == '#');
	if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6) {
		return text_fail("--color must be six hexadecimal digits, RRGGBB, not \"%s\"", text);
	}
	*color = strtoul(digits, NULL, 16);
	return true;
}

static bool check_string(const char *what, const char *text)
{
	if (strlen(text) > STRING_MAX) {
		return text_fail("%s is longer than %d bytes", what, STRING_MAX);
	}
	/* Wayland's strings are UTF-8, and a compositor may hang up on anything else. */
	return mbstowcs(NULL, text, 0) != (size_t)-1 ||
	       text_fail("%s must be valid UTF-8, not \"%s\"", what, text);
}

static bool read_value(struct options *options, enum option_id id, const char *text)
{
	struct fanlight_params *params = &options->params;
	const char *what = known[id].name;
	int64_t named = 0;
	bool valid = true;
	switch (id) {
	case OPTION_TYPE:
		return parse_type(what, text, &params->type);
	case OPTION_FLAGS:
		return read_bits(what, text, fanlight_flag_names(), &params->flags);
	case OPTION_GRAVITY:
		return read_bits(what, text, fanlight_gravity_names(), &params->gravity);
	case OPTION_SIZE:
		return read_size(text, params);
	case OPTION_X:
		return parse_integer(what, text, INT32_MIN, INT32_MAX, &params->x);
	case OPTION_Y:
		return parse_integer(what, text, INT32_MIN, INT32_MAX, &params->y);
	case OPTION_MARGINS:
		return read_margins(text, params);
	case OPTION_COLOR:
		return read_color(text, &options->color);
	case OPTION_ALPHA:
		return parse_number(what, text, 0, 1, &params->alpha);
	case OPTION_DIM:
		params->flags |= FANLIGHT_FLAG_DIM_BEHIND;
		return parse_number(what, text, 0, 1, &params->dim_amount);
	case OPTION_SOFT_INPUT:
		valid = parse_name(what, text, fanlight_soft_input_names(), &named);
		params->soft_input = named;
		return valid;
	case OPTION_CUSTOM_TOAST:
		valid = parse_name(what, text, fanlight_toast_duration_names(), &named);
		options->toast_duration = named;
		return valid;
	default:
		return check_string(what, text);
	}
}

bool options_is_application(const struct options *options)
{
	return options->params.type >= FANLIGHT_TYPE_BASE_APPLICATION &&
	       options->params.type <= LAST_APPLICATION_TYPE;
}

static bool choose_token(struct options *options, const char *const given[OPTION_COUNT])
{
	const char *token = given[OPTION_TOKEN];
	if (given[OPTION_CUSTOM_TOAST]) {
		options->token = OPTIONS_TOKEN_TOAST;
		if (!given[OPTION_TYPE]) {
			options->params.type = FANLIGHT_TYPE_TOAST;
		}
		return !token || text_fail("--custom-toast brings its own token; leave out --token");
	}
	bool fresh = token && strcmp(token, "new") == 0;
	if (options_is_application(options) && (fresh || !token)) {
		options->token = OPTIONS_TOKEN_ACTIVITY;
	} else if (fresh) {
		options->token = OPTIONS_TOKEN_SYSTEM;
	} else if (token && strcmp(token, "none") != 0) {
		options->params.token = token;
	}
	return true;
}

/* Stores each option's value in `given`, or its name if it takes none. */
static bool read_options(struct options *options, int argc, char **argv,
                         const char *given[OPTION_COUNT])
{
	/* Above every character that getopt_long() can return. */
	const int base = 256;
	struct option table[OPTION_COUNT + 1] = {0};
	for (int id = 0; id < OPTION_COUNT; id++) {
		table[id] = (struct option){known[id].name + 2, known[id].value != NULL, NULL, base + id};
	}
	int code = 0;
	while ((code = getopt_long(argc, argv, "h", table, NULL)) != -1) {
		int id = code == 'h' ? OPTION_HELP : code - base;
		if (id < 0) {
			return text_fail("--help lists the options");
		}
		given[id] = known[id].value ? optarg : known[id].name;
		if (known[id].value && !read_value(options, id, optarg)) {
			return false;
		}
	}
	return optind == argc ||
	       text_fail("unexpected argument \"%s\"; --help lists the options", argv[optind]);
}

bool options_parse(struct options *options, int argc, char **argv)
{
	*options = (struct options){.params = fanlight_params_default(), .color = DEFAULT_COLOR};
	const char *given[OPTION_COUNT] = {0};
	if (!read_options(options, argc, argv, given)) {
		return false;
	}
	options->title = given[OPTION_TITLE] ? given[OPTION_TITLE] : "fanlight-window";
	options->draggable = given[OPTION_DRAGGABLE];
	options->help = given[OPTION_HELP];
	options->version = given[OPTION_VERSION];
	options->params.display = given[OPTION_DISPLAY];
	options->params.hide_overlays = given[OPTION_HIDE_OVERLAYS];
	if (given[OPTION_RTL]) {
		options->params.layout_direction = FANLIGHT_LAYOUT_DIRECTION_RTL;
	}
	return choose_token(options, given);
}
