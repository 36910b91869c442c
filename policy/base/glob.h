/*
 * Shell-style patterns over UTF-8: `*`, `?`, `[a-z]`, `[!a-z]`, and `\` before a character that
 * stands for itself. Matching takes time linear in the text, which a client chooses.
 */
#pragma once

#include <stdint.h>

/* What is wrong with a pattern, as part of a sentence, or NULL. */
const char *glob_fault(const char *pattern);

/* The pattern must have no fault. The text may hold any bytes. */
bool glob_matches(const char *pattern, const char *text);

/* A hashed set of the pairs of neighbouring bytes. */
struct glob_digest {
	uint64_t bits[4];
};

/* Of the pairs that a text has, and of those that a pattern needs. */
struct glob_digest glob_has(const char *text);
struct glob_digest glob_needs(const char *pattern);

/* A pattern that needs more than the text has cannot match, which settles most cases at once. */
static inline bool glob_may_match(const struct glob_digest *needs, const struct glob_digest *has)
{
	return !((needs->bits[0] & ~has->bits[0]) | (needs->bits[1] & ~has->bits[1]) |
	         (needs->bits[2] & ~has->bits[2]) | (needs->bits[3] & ~has->bits[3]));
}
