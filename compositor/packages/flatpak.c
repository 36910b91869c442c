/*
 * Any sandbox can make itself a /.flatpak-info, so that is never read. Flatpak also gives each
 * running app a folder in $XDG_RUNTIME_DIR/.flatpak, where `info` names the app and the sandbox's
 * first process holds a lock on `.ref`. The kernel says who that is, and so ties name to process.
 */
#include "compositor/packages/flatpak.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/files/ini_file.h"
#include "compositor/packages/peer.h"

#define MAX_ENTRIES 4096

struct search {
	char *app_id;
	size_t size;
	bool found;
};

static bool path_of(char path[PATH_MAX], const char *instance, const char *name)
{
	const char *runtime = getenv("XDG_RUNTIME_DIR");
	return runtime &&
	       snprintf(path, PATH_MAX, "%s/.flatpak/%s/%s", runtime, instance, name) < PATH_MAX;
}

/* The process that holds the instance's lock, or 0 if the app has ended. */
static pid_t keeper_of(const char *instance)
{
	char path[PATH_MAX];
	int fd = path_of(path, instance, ".ref") ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
	if (fd < 0) {
		return 0;
	}
	struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
	bool held = fcntl(fd, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
	close(fd);
	return held ? lock.l_pid : 0;
}

/* Ends the reading at the name, which comes first. The rest need not be in our syntax. */
static bool take_name(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	struct search *search = data;
	search->found =
		entry->key && strcmp(entry->key, "name") == 0 &&
		strcmp(entry->section, "Application") == 0 &&
		(size_t)snprintf(search->app_id, search->size, "%s", entry->value) < search->size;
	return !search->found;
}

static void read_name(const char *instance, struct search *search)
{
	char path[PATH_MAX], error[1];
	struct stat status;
	if (path_of(path, instance, "info") && stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
		ini_file_read(path, take_name, search, error, sizeof(error));
	}
}

bool flatpak_find(pid_t pid, char *app_id, size_t size)
{
	char path[PATH_MAX];
	DIR *instances = path_of(path, "", "") ? opendir(path) : NULL;
	if (!instances) {
		return false;
	}
	struct search search = {.size = size};
	search.app_id = app_id;
	const struct dirent *entry = NULL;
	for (int i = 0; i < MAX_ENTRIES && !search.found && (entry = readdir(instances)); i++) {
		pid_t keeper = keeper_of(entry->d_name);
		if (keeper > 0 && peer_is_tied_to(pid, keeper)) {
			read_name(entry->d_name, &search);
		}
	}
	closedir(instances);
	return search.found;
}
