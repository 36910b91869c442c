/* Finds the mistakes in a command for /bin/sh that show without running it. */
#pragma once

#include "compositor/config/warnings.h"

/* Whether it starts with a program that is installed, or with one of the shell's own commands. */
bool command_is_known(const char *command);

/* `command` is the end of the entry's line. */
void command_review(const char *command, const struct ini_file_entry *entry,
                    struct warnings *warnings);
