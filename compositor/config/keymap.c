#include "compositor/config/keymap.h"

#include <ctype.h>
#include <limits.h>
#include <linux/input-event-codes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "util/utf8.h"

/* xkb explains a wrong name as five lines about files, and may go on without that part. */
static void note_fault(struct xkb_context *context, enum xkb_log_level level, const char *format,
                       va_list arguments)
{
	*(bool *)xkb_context_get_user_data(context) |= level <= XKB_LOG_LEVEL_ERROR;
}

/* Lists are written as "us, de" as often as xkb's "us,de". */
static void squeeze(char *text)
{
	ini_file_level_blanks(text, text, strlen(text) + 1);
	const char *from = text;
	do {
		if (!isspace((unsigned char)*from)) {
			*text++ = *from;
		}
	} while (*from++);
}

static struct xkb_keymap *compile(const struct keymap_names *names, bool *faulty)
{
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_FLAGS);
	if (!context) {
		return NULL;
	}
	struct keymap_names own = *names;
	squeeze(own.layout);
	squeeze(own.variant);
	squeeze(own.options);
	struct xkb_rule_names rules = {NULL, own.model, own.layout, own.variant,
	                               *own.options ? own.options : NULL};
	xkb_context_set_user_data(context, faulty);
	xkb_context_set_log_fn(context, note_fault);
	struct xkb_keymap *keymap =
		xkb_keymap_new_from_names(context, &rules, XKB_KEYMAP_COMPILE_NO_FLAGS);
	xkb_context_set_log_fn(context, NULL);
	xkb_context_unref(context);
	return keymap;
}

struct xkb_keymap *keymap_compile(const struct keymap_names *names)
{
	return compile(names, &(bool){false});
}

static bool is_known(const struct keymap_names *names)
{
	bool faulty = false;
	struct xkb_keymap *keymap = compile(names, &faulty);
	xkb_keymap_unref(keymap);
	return keymap && !faulty;
}

const char *keymap_find_unknown(const struct keymap_names *names)
{
	if (!(*names->layout || *names->variant || *names->options) || is_known(names)) {
		return NULL;
	}
	struct keymap_names fewer = *names;
	fewer.options[0] = '\0';
	if (is_known(&fewer)) {
		return "options";
	}
	fewer.variant[0] = '\0';
	return is_known(&fewer) ? "variant" : "layout";
}

/* The list has a line "! model", and then one that starts with each name. */
static bool lists_model(FILE *list, const char *model)
{
	char line[256], name[CONFIG_NAME_SIZE];
	bool among_models = false;
	while (fgets(line, sizeof(line), list)) {
		if (*line == '!') {
			among_models = strcmp(line, "! model\n") == 0;
		} else if (among_models && sscanf(line, "%127s", name) == 1 && strcmp(name, model) == 0) {
			return true;
		}
	}
	return false;
}

bool keymap_has_model(const char *model)
{
	struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_FLAGS);
	bool has_list = false, found = false;
	for (unsigned i = 0; context && i < xkb_context_num_include_paths(context); i++) {
		char path[PATH_MAX];
		snprintf(path, sizeof(path), "%s/rules/evdev.lst",
		         xkb_context_include_path_get(context, i));
		FILE *list = fopen(path, "re");
		if (list) {
			has_list = true;
			found |= lists_model(list, model);
			fclose(list);
		}
	}
	xkb_context_unref(context);
	return found || !has_list;
}

xkb_keysym_t keymap_next_keysym(const char **text)
{
	uint32_t code = utf8_next(text);
	return code == '\n' ? XKB_KEY_Return : xkb_utf32_to_keysym(code);
}

static bool usually_types(int code)
{
	return (code >= KEY_1 && code <= KEY_EQUAL) || (code >= KEY_Q && code <= KEY_RIGHTBRACE) ||
	       (code >= KEY_A && code <= KEY_SLASH && code != KEY_LEFTSHIFT);
}

int keymap_key_for(int index)
{
	for (int code = 1; code <= KEY_SLASH; code++) {
		if (usually_types(code) && index-- == 0) {
			return code;
		}
	}
	int code = 1;
	while (usually_types(code) || index-- > 0) {
		code++;
	}
	return code;
}

struct xkb_keymap *keymap_from_keysyms(const xkb_keysym_t *keysyms, int count)
{
	char *source = NULL;
	size_t length = 0;
	FILE *out = open_memstream(&source, &length);
	if (!out) {
		return NULL;
	}
	fputs("xkb_keymap { xkb_keycodes {", out);
	for (int i = 0; i < count; i++) {
		fprintf(out, "<K%d> = %d;", i, XKB_KEYCODE_OFFSET + keymap_key_for(i));
	}
	fputs("}; xkb_types { include \"complete\" };", out);
	fputs("xkb_compat { include \"complete\"", out);
	/* Xwayland needs an interpretation, and a newer xkbcommon passes on only those in use. */
	fputs(" interpret Any + AnyOfOrNone(all) { repeat = true; }; };", out);
	fputs("xkb_symbols {", out);
	for (int i = 0; i < count; i++) {
		fprintf(out, "key <K%d> { [ 0x%x ] };", i, keysyms[i]);
	}
	fputs("}; };", out);

	struct xkb_context *context = fclose(out) == 0 ? xkb_context_new(XKB_CONTEXT_NO_FLAGS) : NULL;
	struct xkb_keymap *keymap =
		context ? xkb_keymap_new_from_string(context, source, XKB_KEYMAP_FORMAT_TEXT_V1, 0) : NULL;
	xkb_context_unref(context);
	free(source);
	return keymap;
}
