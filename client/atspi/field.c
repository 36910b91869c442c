#include "client/atspi/field.h"

char *field_cut(const char *text, int start, int end)
{
	int length = (int)g_utf8_strlen(text, -1);
	end = end < 0 ? length : MIN(end, length);
	return g_utf8_substring(text, CLAMP(start, 0, end), end);
}

static int count_characters(AtkText *field)
{
	g_autofree char *text = atk_text_get_text(field, 0, -1);
	return (int)g_utf8_strlen(text, -1);
}

static gunichar get_character(AtkText *field, int offset)
{
	g_autofree char *rest = offset >= 0 ? atk_text_get_text(field, offset, -1) : NULL;
	return rest ? g_utf8_get_char(rest) : 0;
}

static bool starts_word(AtkText *field, int offset)
{
	return g_unichar_isspace(get_character(field, offset - 1)) &&
	       !g_unichar_isspace(get_character(field, offset));
}

static char *get_string(AtkText *field, int offset, AtkTextGranularity unit, int *start, int *end)
{
	int length = count_characters(field);
	*start = CLAMP(offset, 0, length);
	*end = MIN(*start + 1, length);
	if (unit != ATK_TEXT_GRANULARITY_CHAR) {
		bool word = unit == ATK_TEXT_GRANULARITY_WORD;
		while (*start > 0 && !(word && starts_word(field, *start))) {
			--*start;
		}
		while (*end < length && !(word && starts_word(field, *end))) {
			++*end;
		}
	}
	return atk_text_get_text(field, *start, *end);
}

/* The older call, which Orca 43 makes. */
static char *get_text_at(AtkText *field, int offset, AtkTextBoundary boundary, int *start, int *end)
{
	AtkTextGranularity unit = boundary == ATK_TEXT_BOUNDARY_CHAR       ? ATK_TEXT_GRANULARITY_CHAR
	                          : boundary <= ATK_TEXT_BOUNDARY_WORD_END ? ATK_TEXT_GRANULARITY_WORD
	                                                                   : ATK_TEXT_GRANULARITY_LINE;
	return get_string(field, offset, unit, start, end);
}

void field_init_interface(AtkTextIface *interface)
{
	interface->get_character_count = count_characters;
	interface->get_caret_offset = count_characters;
	interface->get_character_at_offset = get_character;
	interface->get_string_at_offset = get_string;
	interface->get_text_at_offset = get_text_at;
}

void field_announce(AtkObject *object, const char *before, const char *now)
{
	int same = 0;
	for (; *before && g_utf8_get_char(before) == g_utf8_get_char(now); same++) {
		before = g_utf8_next_char(before);
		now = g_utf8_next_char(now);
	}
	int removed = (int)g_utf8_strlen(before, -1), inserted = (int)g_utf8_strlen(now, -1);
	if (removed) {
		g_signal_emit_by_name(object, "text-remove", same, removed, before);
	}
	if (inserted) {
		g_signal_emit_by_name(object, "text-insert", same, inserted, now);
	}
	if (removed || inserted) {
		g_signal_emit_by_name(object, "text-caret-moved", same + inserted);
	}
}
