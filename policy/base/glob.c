/*
 * A pattern is runs between stars. Each run goes to the leftmost place where it fits, so nothing is
 * ever tried again: a literal run is found by memmem(), and any other is short.
 */
#include "policy/base/glob.h"

#include <string.h>

#include "policy/base/limit.h"

struct run {
	const char *start, *end;
	int length; /* in characters of text */
	bool literal;
};

/* Its bytes as one number, which sorts as the characters do. Any byte starts a character. */
static uint32_t take_character(const char **text)
{
	uint32_t character = (unsigned char)*(*text)++;
	for (int i = 0; i < 3 && character >= 0xc0 && (**text & 0xc0) == 0x80; i++) {
		character = character << 8 | (unsigned char)*(*text)++;
	}
	return character;
}

static uint32_t take_literal(const char **pattern)
{
	*pattern += **pattern == '\\' && (*pattern)[1];
	return take_character(pattern);
}

/* Steps over a set, and says whether the character is in it. One that is not closed ends in NULL.
 */
static bool take_set(const char **pattern, uint32_t character)
{
	const char *at = *pattern + 1;
	bool negated = *at == '!' || *at == '^', found = false;
	at += negated;
	for (const char *first = at; *at && (*at != ']' || at == first);) {
		uint32_t low = take_literal(&at), high = low;
		if (at[0] == '-' && at[1] && at[1] != ']') {
			at++;
			high = take_literal(&at);
		}
		found = found || (low <= character && character <= high);
	}
	*pattern = *at ? at + 1 : NULL;
	return found != negated;
}

/* Steps over what stands for one character, and says whether it accepts this one. */
static bool take_atom(const char **pattern, uint32_t character)
{
	if (**pattern == '[') {
		return take_set(pattern, character);
	}
	if (**pattern == '?') {
		++*pattern;
		return true;
	}
	return take_literal(pattern) == character;
}

static struct run run_at(const char *pattern)
{
	struct run run = {pattern, pattern, .literal = true};
	for (; run.end && *run.end && *run.end != '*'; run.length++) {
		run.literal = run.literal && *run.end != '?' && *run.end != '[' && *run.end != '\\';
		take_atom(&run.end, 0);
	}
	return run;
}

const char *glob_fault(const char *pattern)
{
	for (struct run run = run_at(pattern);; run = run_at(run.end + 1)) {
		if (!run.end) {
			return "has a [ that is not closed; write \\[ for the bracket itself";
		}
		if (!run.literal && run.start != pattern && run.end - run.start > LIMIT_GLOB_RUN) {
			return "has too long a part with ?, [ or \\ after a *";
		}
		if (!*run.end) {
			return NULL;
		}
	}
}

/* Steps over the start of a pattern, up to a star, and returns the text after it or NULL. */
static const char *take_run(const char **pattern, const char *text)
{
	while (*pattern && **pattern && **pattern != '*') {
		if (!*text || !take_atom(pattern, take_character(&text))) {
			return NULL;
		}
	}
	return text;
}

/* The text after the run's leftmost place, or with `last` the place at its very end. Or NULL. */
static const char *find_run(struct run run, const char *text, const char *end, bool last)
{
	size_t size = (size_t)(run.end - run.start), room = (size_t)(end - text);
	if (run.literal && last) {
		return size <= room && memcmp(end - size, run.start, size) == 0 ? end : NULL;
	}
	if (run.literal) {
		const char *found = memmem(text, room, run.start, size);
		return found ? found + size : NULL;
	}
	for (; *text; take_character(&text)) {
		const char *pattern = run.start, *after = take_run(&pattern, text);
		if (after && (!last || after == end)) {
			return after;
		}
	}
	return NULL;
}

bool glob_matches(const char *pattern, const char *text)
{
	text = take_run(&pattern, text);
	const char *end = text ? text + strlen(text) : NULL;
	while (text && pattern && *pattern) {
		struct run run = run_at(pattern + 1);
		text = run.end ? find_run(run, text, end, !*run.end) : NULL;
		pattern = run.end;
	}
	return text && !*text;
}

static void add_pair(struct glob_digest *digest, char first, char second)
{
	uint32_t bit =
		((uint32_t)(unsigned char)first << 8 | (unsigned char)second) * 0x9e3779b1U >> 24;
	digest->bits[bit / 64] |= 1ULL << bit % 64;
}

/* A NUL stands before the first byte, as one does after the last. */
struct glob_digest glob_has(const char *text)
{
	struct glob_digest has = {0};
	add_pair(&has, '\0', *text);
	for (; *text; text++) {
		add_pair(&has, text[0], text[1]);
	}
	return has;
}

struct glob_digest glob_needs(const char *pattern)
{
	struct glob_digest needs = {0};
	char before = '\0';
	bool known = true; /* `before` is the byte that the text must have there */
	while (pattern && *pattern) {
		const char *atom = pattern;
		bool literal = !strchr("*?[\\", *atom);
		take_atom(&pattern, 0);
		for (; literal && atom < pattern; atom++) {
			if (known) {
				add_pair(&needs, before, *atom);
			}
			before = *atom;
			known = true;
		}
		known = literal;
	}
	if (known) {
		add_pair(&needs, before, '\0');
	}
	return needs;
}
