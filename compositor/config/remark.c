#include "compositor/config/remark.h"

#include <stdio.h>
#include <string.h>

#include "compositor/files/names.h"

#define OWN_LINE "has no effect; give it a line of its own"

static bool lists_permissions(const char *text)
{
	uint32_t set = 0;
	return names_parse_permissions(text, &set, NULL, 0) && set;
}

/* NULL unless the text is a single word. */
static const char *only_word(const char *text)
{
	size_t length = ini_file_next_word(&text);
	const char *rest = text + length;
	return length > 0 && ini_file_next_word(&rest) == 0 ? text : NULL;
}

static const char *advice_for(const struct ini_file_entry *entry)
{
	/* Where the line has an =, a colon is more likely prose. */
	size_t length = strcspn(entry->comment, strchr(entry->text, '=') ? "#=" : "#=:");
	char head[1024], next = entry->comment[length];
	snprintf(head, sizeof(head), "%.*s", (int)length, entry->comment);
	const char *word = only_word(head);
	if (next == '=' || next == ':') {
		return word && (next == '=' || lists_permissions(word)) ? OWN_LINE : NULL;
	}
	if (!entry->key) {
		return NULL;
	}
	if (lists_permissions(head)) {
		bool is_list = !*entry->value || lists_permissions(entry->value);
		return is_list ? "grants nothing; use commas" : OWN_LINE;
	}
	return word && *word == '/' && *entry->value == '/' ? OWN_LINE : NULL;
}

void remark_review(const struct ini_file_entry *entry, struct warnings *warnings)
{
	const char *advice = entry->comment && *entry->comment == ';' ? advice_for(entry) : NULL;
	if (advice) {
		warnings_add(warnings, SEVERITY_WARNING, entry->place, "\"%.80s\" is a comment, and %s",
		             entry->comment, advice);
	}
}
