/* Turns the compositor's bindings into the lines of the list of keys. */
#pragma once

#include <glib.h>
#include <stdint.h>

struct binding {
	uint32_t modifiers, keysym;
	const char *action; /* interned */
	uint32_t workspace; /* or 0 */
	char *command;
};

struct line {
	char *text;
	char **caps; /* NULL for a heading */
	bool repeats; /* the line before has other keys for the same thing */
};

/* Takes an array of struct binding, and returns a new one of struct line, in groups. */
GArray *lines_create(const GArray *bindings, uint32_t omitted);
