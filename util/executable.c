#include "util/executable.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool executable_at(const char *path)
{
	struct stat info;
	return stat(path, &info) == 0 && S_ISREG(info.st_mode) && access(path, X_OK) == 0;
}

static bool look_in(const char *folder, size_t length, const char *name, char path[PATH_MAX])
{
	return snprintf(path, PATH_MAX, "%.*s/%s", (int)length, folder, name) < PATH_MAX &&
	       executable_at(path);
}

bool executable_on_path(const char *name, char path[PATH_MAX])
{
	for (const char *next = getenv("PATH"); next && *next; next += strspn(next, ":")) {
		size_t length = strcspn(next, ":");
		if (length > 0 && look_in(next, length, name, path)) {
			return true;
		}
		next += length;
	}
	return false;
}

bool executable_nearest(const char *name, char path[PATH_MAX])
{
	char self[PATH_MAX] = "";
	const char *slash =
		readlink("/proc/self/exe", self, sizeof(self) - 1) > 0 ? strrchr(self, '/') : NULL;
	return (slash && look_in(self, slash - self, name, path)) || executable_on_path(name, path);
}
