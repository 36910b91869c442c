/* Writes the tools' output, so that text from other programs cannot command a terminal. */
#pragma once

#include <json.h>
#include <stdio.h>

/* The exit status for a bad command line. */
#define EXIT_USAGE 2

/* Call this first. */
void text_init(void);

/* Writes the text with control characters and invalid UTF-8 as escapes such as \x1b. */
void text_write(FILE *stream, const char *text);

/* How many columns text_write() fills. */
int text_width(const char *text);

/* Prints the value, which the caller keeps, as one line, and flushes it. */
void text_print_json(struct json_object *value);

/* Prints "program: message" on standard error. Returns false, for the caller to pass on. */
bool text_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Returns the result of an allocation, or ends the program if it is NULL. */
void *text_need(void *allocated) __attribute__((returns_nonnull));
