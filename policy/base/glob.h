/*
 * Shell-style patterns over UTF-8: `*`, `?`, `[a-z]`, `[!a-z]`, and `\` before a character that
 * stands for itself. Matching takes time linear in the text, which a client chooses.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* What is wrong with a pattern, as part of a sentence, or NULL. */
const char *glob_fault(const char *pattern);

/* The pattern must have no fault. The text may hold any bytes. */
bool glob_matches(const char *pattern, const char *text);

/*
 * Digests of the bytes that a text has, and of those that a pattern needs. A pattern that needs
 * more than the text has cannot match, which settles most cases in one instruction.
 */
uint64_t glob_has(const char *text);
uint64_t glob_needs(const char *pattern);
