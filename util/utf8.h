/* Makes text from untrusted sources safe to show. */
#pragma once

#include <stdint.h>

#define UTF8_INVALID UINT32_MAX

/* Decodes the character at `*text` and steps past it. A bad byte is UTF8_INVALID. */
uint32_t utf8_next(const char **text);

bool utf8_is_valid(const char *text);

/* Whether it is valid, and free of control characters too. */
bool utf8_is_printable(const char *text);

/*
 * Whether a result of utf8_next() only shows itself in a terminal. Besides control characters, that
 * rules out those that break or reorder the line, which would let a title pose as another column.
 */
bool utf8_is_plain(uint32_t code);

/* Returns a copy with U+FFFD for each bad byte, which the caller frees, or NULL. */
char *utf8_repair(const char *text);
