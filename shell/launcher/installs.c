#include "shell/launcher/installs.h"

#include <errno.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "shell/parts/entries.h"

#define QUIET 300 /* ms */
#define MAX_DEPTH 4
#define EVENTS (IN_CREATE | IN_DELETE | IN_MOVE | IN_CLOSE_WRITE | IN_ONLYDIR)

struct installs {
	int fd;
	struct fanlight_source *watch, *timer;
	fanlight_func changed;
	void *data;
};

static void watch_tree(int fd, const char *folder, int depth)
{
	bool descends = inotify_add_watch(fd, folder, EVENTS) >= 0 && depth < MAX_DEPTH;
	g_autoptr(GDir) dir = descends ? g_dir_open(folder, 0, NULL) : NULL;
	for (const char *name = NULL; dir && (name = g_dir_read_name(dir));) {
		g_autofree char *path = g_build_filename(folder, name, NULL);
		watch_tree(fd, path, depth + 1);
	}
}

/* A folder that is missing is awaited in the nearest one above it. */
static void watch_or_await(int fd, const char *folder, int depth)
{
	g_autofree char *parent = g_path_get_dirname(folder);
	if (g_file_test(folder, G_FILE_TEST_IS_DIR)) {
		watch_tree(fd, folder, depth);
	} else if (!g_str_equal(parent, folder)) {
		watch_or_await(fd, parent, MAX_DEPTH);
	}
}

static void watch_folders(const struct installs *installs)
{
	g_auto(GStrv) folders = entries_data_folders();
	for (char **folder = folders; *folder; folder++) {
		g_autofree char *applications = g_build_filename(*folder, "applications", NULL);
		watch_or_await(installs->fd, applications, 0);
	}
}

static void announce(void *data)
{
	const struct installs *installs = data;
	watch_folders(installs);
	installs->changed(installs->data);
}

static void read_events(void *data)
{
	const struct installs *installs = data;
	alignas(struct inotify_event) char buffer[4096];
	ssize_t size = read(installs->fd, buffer, sizeof(buffer));
	for (ssize_t at = 0; at < size;) {
		const struct inotify_event *event = (void *)(buffer + at);
		if (event->len == 0 || (event->mask & IN_ISDIR) ||
		    g_str_has_suffix(event->name, ".desktop")) {
			fanlight_timer_start(installs->timer, QUIET);
		}
		at += (ssize_t)(sizeof(*event) + event->len);
	}
}

struct installs *installs_watch(struct fanlight_context *context, fanlight_func changed, void *data)
{
	struct installs *installs = g_new(struct installs, 1);
	*installs = (struct installs){inotify_init1(IN_CLOEXEC | IN_NONBLOCK), .changed = changed,
	                              .data = data};
	if (installs->fd < 0) {
		shell_log("home will not show apps that are installed from now on: %s", g_strerror(errno));
		return installs;
	}
	installs->timer = fanlight_timer_create(context, announce, installs);
	installs->watch = fanlight_watch_create(context, installs->fd, read_events, installs);
	watch_folders(installs);
	return installs;
}

void installs_destroy(struct installs *installs)
{
	fanlight_source_destroy(installs->watch);
	fanlight_source_destroy(installs->timer);
	if (installs->fd >= 0) {
		close(installs->fd);
	}
	g_free(installs);
}
