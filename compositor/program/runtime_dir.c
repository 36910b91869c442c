#include "compositor/program/runtime_dir.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A socket's whole path must fit in 108 bytes; this leaves room for its name. */
#define MAX_PATH_LENGTH 76
#define TEMPLATE "/fanlight-XXXXXX"

static bool is_usable(const char *path, size_t max_length)
{
	struct stat info;
	return path && path[0] == '/' && strlen(path) <= max_length && stat(path, &info) == 0 &&
	       S_ISDIR(info.st_mode) && access(path, W_OK | X_OK) == 0;
}

/* A folder that we cannot use may still hold the socket of the compositor that we nest in. */
static void pin_parent_display(const char *folder)
{
	const char *name = getenv("WAYLAND_DISPLAY");
	char *path = NULL;
	if (folder && name && *name && *name != '/' && asprintf(&path, "%s/%s", folder, name) >= 0) {
		setenv("WAYLAND_DISPLAY", path, 1);
		free(path);
	}
}

bool runtime_dir_init(struct runtime_dir *dir)
{
	*dir = (struct runtime_dir){0};
	const char *inherited = getenv("XDG_RUNTIME_DIR");
	if (is_usable(inherited, MAX_PATH_LENGTH)) {
		return true;
	}

	const char *parent = getenv("TMPDIR");
	if (!is_usable(parent, MAX_PATH_LENGTH - strlen(TEMPLATE))) {
		parent = "/tmp";
	}
	snprintf(dir->private_path, sizeof(dir->private_path), "%s" TEMPLATE, parent);
	if (!mkdtemp(dir->private_path)) {
		*dir = (struct runtime_dir){0};
		return false;
	}
	pin_parent_display(inherited);
	return setenv("XDG_RUNTIME_DIR", dir->private_path, 1) == 0;
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *walk)
{
	remove(path);
	return 0;
}

void runtime_dir_finish(struct runtime_dir *dir)
{
	if (dir->private_path[0]) {
		/* Links and mounts lead to files that are not ours. */
		nftw(dir->private_path, remove_entry, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
		dir->private_path[0] = '\0';
	}
}
