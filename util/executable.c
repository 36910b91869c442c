#include "util/executable.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_program(const char *path)
{
	struct stat info;
	return stat(path, &info) == 0 && S_ISREG(info.st_mode) && access(path, X_OK) == 0;
}

static bool look_in(const char *folder, size_t length, const char *name, char path[PATH_MAX])
{
	return snprintf(path, PATH_MAX, "%.*s/%s", (int)length, folder, name) < PATH_MAX &&
	       is_program(path);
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

static bool look_beside(const char *program, const char *name, char path[PATH_MAX])
{
	const char *slash = program ? strrchr(program, '/') : NULL;
	return slash && look_in(program, slash - program, name, path);
}

/* The two places differ for a program that was run through a link, as those in build/ are. */
bool executable_nearest(const char *name, char path[PATH_MAX])
{
	/* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how the kernel hands it over */
	const char *as_run = (const char *)getauxval(AT_EXECFN);
	char real[PATH_MAX];
	return look_beside(as_run, name, path) ||
	       look_beside(realpath("/proc/self/exe", real), name, path) ||
	       executable_on_path(name, path);
}
