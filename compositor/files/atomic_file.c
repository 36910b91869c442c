#include "compositor/files/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define PATIENCE_MS 1000
#define RETRY_MS 2

/* A failure shows when the last folder is opened, but only here is its cause known. */
static int open_folder(char *path)
{
	int error = 0;
	for (char *slash = path; slash;) {
		slash = strchr(slash + 1, '/');
		if (slash) {
			*slash = '\0';
		}
		if (mkdir(path, S_IRWXU) != 0 && errno != EEXIST && !error) {
			error = errno;
		}
		if (slash) {
			*slash = '/';
		}
	}
	int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder < 0 && error) {
		errno = error;
	}
	return folder;
}

/* The lock is on the folder, because the file is another one after each write. */
static bool take_turn(int folder)
{
	for (int waited = 0; flock(folder, LOCK_EX | LOCK_NB) != 0; waited += RETRY_MS) {
		if (errno != EWOULDBLOCK || waited >= PATIENCE_MS) {
			return false;
		}
		poll(NULL, 0, RETRY_MS);
	}
	return true;
}

bool atomic_file_lock(struct atomic_file *file, const char *path)
{
	char real[PATH_MAX];
	if (!realpath(path, real) && snprintf(real, sizeof(real), "%s", path) >= PATH_MAX) {
		errno = ENAMETOOLONG;
		return false;
	}
	char *name = strrchr(real, '/');
	*name++ = '\0';
	snprintf(file->name, sizeof(file->name), "%s", name);
	snprintf(file->draft, sizeof(file->draft), ".%.200s.new", name);
	file->folder = *real ? open_folder(real) : open("/", O_RDONLY | O_CLOEXEC);
	if (file->folder < 0) {
		return false;
	}
	if (!take_turn(file->folder)) {
		atomic_file_unlock(file);
		return false;
	}
	unlinkat(file->folder, file->draft, 0);
	return true;
}

static bool write_all(int fd, const char *text, size_t length)
{
	while (length > 0) {
		ssize_t count = write(fd, text, length);
		if (count < 0) {
			return false;
		}
		text += count;
		length -= count;
	}
	return true;
}

bool atomic_file_replace(const struct atomic_file *file, const char *text, size_t length)
{
	int folder = file->folder;
	int fd = openat(folder, file->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
	if (fd < 0) {
		return false;
	}
	/* Some file systems cannot sync a folder, and say EINVAL. */
	bool done = write_all(fd, text, length) && fsync(fd) == 0 &&
	            renameat(folder, file->draft, folder, file->name) == 0 &&
	            (fsync(folder) == 0 || errno == EINVAL);
	int error = errno;
	close(fd);
	if (!done) {
		unlinkat(folder, file->draft, 0);
	}
	errno = error;
	return done;
}

void atomic_file_unlock(struct atomic_file *file)
{
	int error = errno;
	close(file->folder);
	file->folder = -1;
	errno = error;
}
