#include "compositor/x11/x11_socket.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wlr/util/log.h>
#include <wlr/xwayland.h>

#define FOLDER "/tmp/.X11-unix"
#define LOCK_FILE "/tmp/.X%d-lock"
#define DISPLAY_COUNT 33 /* wlroots tries no more */

/* wlroots would find the same fault for each display number, and log it each time. */
static const char *find_folder_fault(void)
{
	struct stat folder;
	if (lstat(FOLDER, &folder) != 0) {
		return errno == ENOENT && access("/tmp", W_OK) == 0 ? NULL : strerror(errno);
	}
	if (!S_ISDIR(folder.st_mode)) {
		return "it is not a folder";
	}
	if (folder.st_uid != 0 && folder.st_uid != getuid()) {
		return "it belongs to another user";
	}
	if (!(folder.st_mode & S_ISVTX) && (folder.st_mode & (S_IWGRP | S_IWOTH))) {
		return "others may write to it, and it is not sticky";
	}
	return access(FOLDER, W_OK) == 0 ? NULL : strerror(errno);
}

/*
 * wlroots replaces a socket that has no lock file, though it may be a live server's: the host's in
 * a container, or an Xvfb's. So we lock such a number while wlroots chooses.
 */
static bool shield(int number)
{
	char path[64];
	snprintf(path, sizeof(path), FOLDER "/X%d", number);
	if (access(path, F_OK) != 0) {
		return false;
	}
	snprintf(path, sizeof(path), LOCK_FILE, number);
	int lock = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0444);
	if (lock >= 0) {
		dprintf(lock, "%10d\n", getpid());
		close(lock);
	}
	return lock >= 0;
}

static void unshield(int number)
{
	char path[64];
	snprintf(path, sizeof(path), LOCK_FILE, number);
	unlink(path);
}

struct wlr_xwayland *x11_socket_listen(struct server *server)
{
	const char *program = getenv("WLR_XWAYLAND");
	if (program && strchr(program, '/') && access(program, X_OK) != 0) {
		wlr_log_errno(WLR_ERROR, "X11 programs cannot run: WLR_XWAYLAND is %s", program);
		return NULL;
	}
	const char *fault = find_folder_fault();
	if (fault) {
		wlr_log(WLR_ERROR, "X11 programs cannot run: " FOLDER " is unusable: %s", fault);
		return NULL;
	}
	bool shielded[DISPLAY_COUNT];
	for (int i = 0; i < DISPLAY_COUNT; i++) {
		shielded[i] = shield(i);
	}
	struct wlr_xwayland *xwayland = wlr_xwayland_create(server->display, server->compositor, true);
	for (int i = 0; i < DISPLAY_COUNT; i++) {
		if (shielded[i]) {
			unshield(i);
		}
	}
	return xwayland;
}
