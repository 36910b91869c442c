/* Finds the files that come with the shell, wherever it has been built or installed. */
#pragma once

/*
 * `built` is the path in the build folder, and `installed` is absolute or starts from the shell's
 * own folder. The result need not exist, and the caller frees it.
 */
char *home_find(const char *built, const char *installed);
