#include "shell/parts/title.h"

#include <string.h>

#include "shell/parts/label.h"

/* Titles that differ within this many characters are told apart by their beginnings. */
#define SHORTEST_STEM 4

/* How many characters of its word a difference keeps on either side. */
#define WORD_REACH 5

/* Each title is compared with this many at most, the newest. */
#define MAX_OTHERS 256

static bool is_in_word(const char *at)
{
	return g_unichar_isalnum(g_utf8_get_char(at)) || g_unichar_ismark(g_utf8_get_char(at));
}

/* Where a title parts from another, or 0 if that needs no care. */
static size_t find_fork(const char *title, const char *other)
{
	size_t at = 0;
	while (title[at] && title[at] == other[at]) {
		at++;
	}
	if (title[at] == other[at]) {
		return 0;
	}
	while ((title[at] & 0xc0) == 0x80) {
		at--;
	}
	return g_utf8_strlen(title, (gssize)at) >= SHORTEST_STEM ? at : 0;
}

/* With the space before it, which an ellipsis would otherwise swallow. */
static size_t word_start(const char *title, size_t fork)
{
	const char *at = title + fork;
	bool between_words = *at && !is_in_word(at);
	for (int i = 0; !between_words && i < WORD_REACH && at > title; i++) {
		between_words = !is_in_word(g_utf8_prev_char(at));
		at = between_words ? at : g_utf8_prev_char(at);
	}
	return at - title - (at > title && at[-1] == ' ');
}

static size_t word_end(const char *title, size_t fork)
{
	const char *at = title + fork;
	for (int i = 0; *at && i <= WORD_REACH && (i == 0 || is_in_word(at)); i++) {
		at = g_utf8_next_char(at);
	}
	return at - title;
}

struct title_span title_find_key(const char *title, const char *const *others, size_t count)
{
	size_t last = 0;
	for (size_t i = 0; i < count; i++) {
		last = MAX(last, find_fork(title, others[i]));
	}
	if (last == 0) {
		return (struct title_span){0};
	}
	struct title_span key = {word_start(title, last), word_end(title, last)};
	/* The last word does not tell "Report 1, page 2" from "Report 3, page 2". */
	g_autofree char *word = g_strndup(title + key.start, key.end - key.start);
	for (size_t i = 0; i < count; i++) {
		size_t fork = find_fork(title, others[i]);
		if (fork > 0 && fork < key.start && strstr(others[i] + fork, word)) {
			key.start = word_start(title, fork);
		}
	}
	return key;
}

/* In a linear container, the views without a weight choose their room first. */
void title_add(struct title *title, struct fanlight_view *line)
{
	struct fanlight_context *context = fanlight_view_get_context(line);
	title->view = fanlight_view_add(line, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	fanlight_view_set_weight(title->view, 1);
	struct fanlight_view *front =
		fanlight_view_add(title->view, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 0));
	title->parts[0] = label_add(front, FANLIGHT_TEXT_BODY, 1);
	title->parts[1] = label_add(front, FANLIGHT_TEXT_BODY, 1);
	title->parts[2] = label_add(title->view, FANLIGHT_TEXT_BODY, 1);
	fanlight_view_set_weight(title->parts[0], 1);
	fanlight_view_set_weight(title->parts[2], 1);
}

static bool runs_leftward(const char *text)
{
	while (*text && !g_unichar_isalpha(g_utf8_get_char(text))) {
		text = g_utf8_next_char(text);
	}
	GUnicodeScript script = g_unichar_get_script(g_utf8_get_char(text));
	return script == G_UNICODE_SCRIPT_ARABIC || script == G_UNICODE_SCRIPT_HEBREW;
}

static void set_part(struct fanlight_view *part, const char *text, size_t length)
{
	g_autofree char *copy = g_strndup(text, length);
	fanlight_text_set(part, copy);
	fanlight_view_set_visible(part, length > 0);
}

void title_set(const struct title *title, const struct shell *shell,
               const struct activity *activity)
{
	const GPtrArray *all = shell->activities;
	const char *others[MAX_OTHERS], *text = activity->name;
	size_t count = MIN(all->len, MAX_OTHERS);
	for (size_t i = 0; i < count; i++) {
		others[i] = ((const struct activity *)all->pdata[all->len - 1 - i])->name;
	}
	struct title_span key = title_find_key(text, others, count);
	bool mirrored = runs_leftward(text);
	set_part(title->parts[mirrored ? 2 : 0], text, key.start);
	set_part(title->parts[1], text + key.start, key.end - key.start);
	set_part(title->parts[mirrored ? 0 : 2], text + key.end, strlen(text + key.end));
}

void title_set_color(const struct title *title, uint32_t color)
{
	for (size_t i = 0; i < G_N_ELEMENTS(title->parts); i++) {
		fanlight_text_set_color(title->parts[i], color);
	}
}
