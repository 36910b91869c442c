#include "shell/parts/label.h"

struct fanlight_view *label_add(struct fanlight_view *container, enum fanlight_text_style style,
                                int lines)
{
	struct fanlight_view *label = fanlight_text_create(fanlight_view_get_context(container), "");
	fanlight_text_set_style(label, style);
	fanlight_text_set_max_lines(label, lines);
	return fanlight_view_add(container, label);
}

char *label_tidy(const char *text)
{
	g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
	GString *line = g_string_new("");
	for (const char *next = valid; *next; next = g_utf8_next_char(next)) {
		gunichar character = g_utf8_get_char(next);
		if (!g_unichar_isspace(character) && !g_unichar_iscntrl(character)) {
			g_string_append_unichar(line, character);
		} else if (line->len > 0 && line->str[line->len - 1] != ' ') {
			g_string_append_c(line, ' ');
		}
	}
	return g_strchomp(g_string_free(line, FALSE));
}

void label_set(struct fanlight_view *label, const char *text)
{
	g_autofree char *line = label_tidy(text);
	fanlight_text_set(label, line);
	fanlight_view_set_visible(label, *line);
}

int label_scale(const struct fanlight_context *context, int length)
{
	return (int)(length * MAX(fanlight_app_get_text_scale(fanlight_context_get_app(context)), 1));
}
