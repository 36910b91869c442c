#include "compositor/files/watch.h"

#include <libgen.h>
#include <limits.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

/* A folder on the way to the file, and the entry in it that leads on. */
struct post {
	int descriptor;
	char entry[NAME_MAX + 1];
};

struct watch {
	const char *path;
	int fd;
	struct wl_event_source *source;
	struct post posts[2]; /* for the path as it is written, and for where its links lead */
	void (*saved)(void *data);
	void *data;
};

/* Many editors replace the file, so it is its folder that is watched: the deepest that exists. */
static void take_post(struct watch *watch, struct post *post, const char *path)
{
	char folder[PATH_MAX], copy[PATH_MAX];
	snprintf(folder, sizeof(folder), "%s", path);
	do {
		memcpy(copy, folder, sizeof(copy));
		snprintf(post->entry, sizeof(post->entry), "%s", basename(copy));
		memcpy(copy, folder, sizeof(copy));
		snprintf(folder, sizeof(folder), "%s", dirname(copy));
		post->descriptor =
			inotify_add_watch(watch->fd, folder,
		                      IN_CLOSE_WRITE | IN_MOVED_TO | IN_CREATE | IN_MOVE_SELF | IN_ONLYDIR);
	} while (post->descriptor < 0 && strcmp(folder, "/") != 0 && strcmp(folder, ".") != 0);
}

static void take_posts(struct watch *watch)
{
	int before[] = {watch->posts[0].descriptor, watch->posts[1].descriptor};
	char real[PATH_MAX];
	take_post(watch, &watch->posts[0], watch->path);
	take_post(watch, &watch->posts[1], realpath(watch->path, real) ? real : watch->path);
	for (size_t i = 0; i < 2; i++) {
		if (before[i] != watch->posts[0].descriptor && before[i] != watch->posts[1].descriptor) {
			inotify_rm_watch(watch->fd, before[i]);
		}
	}
}

static bool concerns_us(const struct watch *watch, const struct inotify_event *event)
{
	/* A plain file is still empty when it is made. Its writer will close it. */
	struct stat status;
	if (event->mask == IN_CREATE && lstat(watch->path, &status) == 0 && S_ISREG(status.st_mode) &&
	    status.st_size == 0) {
		return false;
	}
	for (const struct post *post = watch->posts; post < watch->posts + 2; post++) {
		if (event->wd == post->descriptor &&
		    (!event->len || strcmp(event->name, post->entry) == 0)) {
			return true;
		}
	}
	return false;
}

static int handle_events(int fd, uint32_t mask, void *data)
{
	struct watch *watch = data;
	alignas(struct inotify_event) char buffer[4096];
	ssize_t length = read(fd, buffer, sizeof(buffer));
	bool changed = false;
	for (ssize_t at = 0; at < length;) {
		const struct inotify_event *event = (const struct inotify_event *)(buffer + at);
		changed = changed || concerns_us(watch, event);
		at += (ssize_t)(sizeof(*event) + event->len);
	}
	if (changed) {
		take_posts(watch);
	}
	if (changed && access(watch->path, F_OK) == 0) {
		watch->saved(watch->data);
	}
	return 0;
}

struct watch *watch_create(struct wl_event_loop *loop, const char *path, void (*saved)(void *data),
                           void *data)
{
	struct watch *watch = calloc(1, sizeof(*watch));
	if (!watch) {
		return NULL;
	}
	*watch =
		(struct watch){path, inotify_init1(IN_NONBLOCK | IN_CLOEXEC), .saved = saved, .data = data};
	if (watch->fd < 0 || !(watch->source = wl_event_loop_add_fd(loop, watch->fd, WL_EVENT_READABLE,
	                                                            handle_events, watch))) {
		watch_destroy(watch);
		return NULL;
	}
	take_posts(watch);
	return watch;
}

void watch_destroy(struct watch *watch)
{
	if (watch && watch->source) {
		wl_event_source_remove(watch->source);
	}
	if (watch && watch->fd >= 0) {
		close(watch->fd);
	}
	free(watch);
}
