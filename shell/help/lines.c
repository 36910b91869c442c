#include "shell/help/lines.h"

#include <glib/gi18n.h>

#include "shell/help/actions.h"
#include "shell/help/keycaps.h"

#define SHORTEST_RUN 3

static void clear_line(void *data)
{
	struct line *line = data;
	g_free(line->text);
	g_strfreev(line->caps);
}

/* Takes `text` and `caps`. */
static void add_line(GArray *lines, char *text, char **caps)
{
	const struct line *last =
		lines->len ? &g_array_index(lines, struct line, lines->len - 1) : NULL;
	struct line line = {text, caps, last && last->caps && g_str_equal(last->text, text)};
	g_array_append_val(lines, line);
}

/* Those for one action. Of a workspace's, each row of digits comes in order. */
static int compare(const void *a_data, const void *b_data)
{
	const struct binding *a = *(struct binding *const *)a_data,
						 *b = *(struct binding *const *)b_data;
	if (a->workspace && a->modifiers != b->modifiers) {
		return (int)a->modifiers - (int)b->modifiers;
	}
	return (int)a->workspace - (int)b->workspace;
}

static GPtrArray *bindings_for(const GArray *bindings, const char *action)
{
	GPtrArray *found = g_ptr_array_new();
	for (guint i = 0; i < bindings->len; i++) {
		struct binding *binding = &g_array_index(bindings, struct binding, i);
		if (g_str_equal(binding->action, action)) {
			g_ptr_array_add(found, binding);
		}
	}
	g_ptr_array_sort(found, compare);
	return found;
}

/* How many from `first` on are digits in a row that each name their own workspace. */
static guint run_from(const GPtrArray *bindings, guint first)
{
	const struct binding *start = bindings->pdata[first];
	guint length = 0;
	for (; start->workspace && first + length < bindings->len; length++) {
		const struct binding *binding = bindings->pdata[first + length];
		if (binding->modifiers != start->modifiers || binding->keysym != '0' + binding->workspace ||
		    binding->workspace != start->workspace + length) {
			break;
		}
	}
	return length;
}

static void add_action(GArray *lines, const struct action_words *words, const GPtrArray *bindings)
{
	for (guint i = 0; i < bindings->len; i++) {
		const struct binding *binding = bindings->pdata[i];
		char **caps = keycaps_of(binding->modifiers, binding->keysym);
		guint run = run_from(bindings, i);
		if (run >= SHORTEST_RUN) {
			char **key = &caps[g_strv_length(caps) - 1];
			g_free(*key);
			*key = g_strdup_printf("%u\u2013%u", binding->workspace, binding->workspace + run - 1);
			add_line(lines, g_strdup(_(words->for_any)), caps);
			i += run - 1;
		} else {
			g_autofree char *number = g_strdup_printf("%u", binding->workspace);
			const char *argument = binding->workspace ? number : binding->command;
			GString *text = g_string_new(_(words->text));
			g_string_replace(text, "%s", argument, 1);
			add_line(lines, g_string_free(text, false), caps);
		}
	}
}

GArray *lines_create(const GArray *bindings, uint32_t omitted)
{
	GArray *lines = g_array_new(false, false, sizeof(struct line));
	g_array_set_clear_func(lines, clear_line);
	const char *heading = NULL; /* that has yet to be added */
	for (size_t i = 0; i < action_words_count; i++) {
		const struct action_words *words = &action_words[i];
		if (!words->name) {
			heading = words->text;
			continue;
		}
		g_autoptr(GPtrArray) found = bindings_for(bindings, words->name);
		if (heading && found->len > 0) {
			add_line(lines, g_strdup(_(heading)), NULL);
			heading = NULL;
		}
		add_action(lines, words, found);
	}
	if (omitted > 0) {
		char *text = g_strdup_printf(
			ngettext("%u more is in the config", "%u more are in the config", omitted), omitted);
		add_line(lines, text, NULL);
	}
	return lines;
}
