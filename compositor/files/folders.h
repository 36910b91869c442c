/* Paths in the user's home, and in the lists of folders that the XDG variables hold. */
#pragma once

#include <limits.h>

/* The system's folders, with the most important first. */
const char *folders_for_config(void);
const char *folders_for_data(void);

/* Steps past the list's next absolute folder, and leaves the path of `name` in that. */
bool folders_next(const char **list, const char *name, char path[PATH_MAX]);

/* Copies `text`, with the home folder for a leading ~/. */
void folders_expand_home(const char *text, char path[PATH_MAX]);
