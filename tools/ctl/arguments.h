/* Turns the words of a command line into JSON, as a command's row describes them. */
#pragma once

#include <stdio.h>

#include "tools/ctl/command.h"

/* Takes an option that all commands have, and returns whether the word was one. */
bool arguments_take_common(struct invocation *invocation, const char *word);

/* Reads the NULL-terminated words after the command's name, or says what is wrong with them. */
bool arguments_parse(struct invocation *invocation, char **words);

/* Writes the command's name and arguments, without ending the line. */
void arguments_write_usage(FILE *stream, const struct command *command);

/* Reads one value into `values`, or says what is wrong with it. */
bool arguments_store(struct json_object *values, const struct argument *argument, const char *text);
