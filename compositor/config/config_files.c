#include "compositor/config/config_files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "compositor/files/folders.h"

#define NAME "fanlight/config.ini"

static bool find_users_path(char path[PATH_MAX])
{
	const char *base = getenv("XDG_CONFIG_HOME");
	const char *folder = "";
	if (!base || base[0] != '/') {
		base = getenv("HOME");
		folder = "/.config";
	}
	return base && *base && snprintf(path, PATH_MAX, "%s%s/" NAME, base, folder) < PATH_MAX;
}

/* A file that is listed twice counts where it ranks highest. */
static bool put_beneath(struct config_files *files, const char *path, bool optional, bool system)
{
	for (int i = 0; i < files->count; i++) {
		if (strcmp(files->list[i].path, path) == 0) {
			return true;
		}
	}
	char *copy = strdup(path);
	if (copy) {
		for (int i = files->count++; i > 0; i--) {
			files->list[i] = files->list[i - 1];
		}
		files->list[0] = (struct config_file){copy, optional, system};
	}
	return copy;
}

bool config_files_init(struct config_files *files, const char *given, bool only_given)
{
	*files = (struct config_files){0};
	char path[PATH_MAX];
	bool done = true;
	if (given || (!only_given && find_users_path(path))) {
		done = put_beneath(files, given ? given : path, !given, false);
	}
	const char *folders = only_given ? "" : folders_for_config();
	while (done && files->count < CONFIG_MAX_FILES && folders_next(&folders, NAME, path)) {
		done = put_beneath(files, path, true, true);
	}
	return done;
}

void config_files_finish(struct config_files *files)
{
	while (files->count > 0) {
		free(files->list[--files->count].path);
	}
}

bool config_files_is_absent(const struct config_file *file)
{
	struct stat status;
	return file->optional && stat(file->path, &status) != 0 &&
	       (errno == ENOENT || (file->system && errno == ENOTDIR));
}
