/*
 * Which script an interpreter says that it runs. The kernel does not vouch for this: a process
 * chooses its command line, and can rewrite it. So it must never name one that is confined.
 */
#pragma once

#include <limits.h>
#include <stddef.h>

/* The script in a command line as /proc gives it, which may be cut short, or NULL. */
const char *script_in_command(const char *executable, char *command, size_t size);

/*
 * Leaves its absolute path in `path`, or nothing. `process` is a folder of /proc. The path is not
 * looked up, so it may lead through links, or nowhere.
 */
void script_of_process(char path[PATH_MAX], int process, const char *executable);
