#include "compositor/session/screenshot.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/files/folders.h"
#include "compositor/files/text_file.h"
#include "compositor/session/launcher.h"
#include "policy/requests/toast.h"
#include "util/executable.h"

#define CONTROL_PROGRAM "fanlightctl"
#define PICTURES_KEY "XDG_PICTURES_DIR=\""
#define MAX_PER_SECOND 9

struct screenshot {
	struct server *server;
	char path[PATH_MAX];
	struct wl_listener loop_destroy;
};

/* As user-dirs.dirs(5) has it: in double quotes, and either absolute or below $HOME. */
static void find_pictures(char folder[PATH_MAX])
{
	const char *config = getenv("XDG_CONFIG_HOME");
	char typed[PATH_MAX], path[PATH_MAX], cause[200];
	snprintf(typed, sizeof(typed), "%s/user-dirs.dirs",
	         config && *config == '/' ? config : "~/.config");
	folders_expand_home(typed, path);
	char *text = text_file_load(path, cause, sizeof(cause));
	snprintf(typed, sizeof(typed), "~/Pictures");
	for (char *rest = text, *line; (line = strsep(&rest, "\n"));) {
		line += strspn(line, " \t");
		if (strncmp(line, PICTURES_KEY, strlen(PICTURES_KEY)) != 0) {
			continue;
		}
		char *value = line + strlen(PICTURES_KEY);
		value[strcspn(value, "\"")] = '\0';
		if (*value == '/') {
			snprintf(typed, sizeof(typed), "%s", value);
		} else if (strncmp(value, "$HOME/", strlen("$HOME/")) == 0) {
			snprintf(typed, sizeof(typed), "~%s", value + strlen("$HOME"));
		}
	}
	free(text);
	folders_expand_home(typed, folder);
}

/* Makes an empty file under a new name, or sets errno. */
static bool reserve(char path[PATH_MAX])
{
	char pictures[PATH_MAX], name[64];
	find_pictures(pictures);
	mkdir(pictures, 0777);
	snprintf(path, PATH_MAX, "%.4000s/Screenshots", pictures);
	mkdir(path, 0777);
	time_t now = time(NULL);
	struct tm local = {0};
	localtime_r(&now, &local);
	strftime(name, sizeof(name), "%Y-%m-%d_%H-%M-%S", &local);
	size_t length = strlen(path);
	for (int count = 1; count <= MAX_PER_SECOND; count++) {
		if (count == 1) {
			snprintf(path + length, PATH_MAX - length, "/%s.png", name);
		} else {
			snprintf(path + length, PATH_MAX - length, "/%s_%d.png", name, count);
		}
		int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
		if (fd >= 0) {
			close(fd);
			return true;
		}
	}
	return false;
}

/* `failure` is NULL for none. */
static void tell(const struct screenshot *screenshot, const char *failure)
{
	const char *home = getenv("HOME"), *path = screenshot->path;
	size_t length = home ? strlen(home) : 0;
	path += length && strncmp(path, home, length) == 0 && path[length] == '/' ? length + 1 : 0;
	char text[LIMIT_TOAST_TEXT];
	if (failure) {
		snprintf(text, sizeof(text), "Cannot save the screenshot %.1500s: %s", path, failure);
		wlr_log(WLR_ERROR, "%s", text);
	} else {
		snprintf(text, sizeof(text), "Screenshot saved as %.1500s", path);
	}
	toast_announce(screenshot->server->policy, text);
}

static void forget(struct wl_listener *listener, void *data)
{
	struct screenshot *screenshot = wl_container_of(listener, screenshot, loop_destroy);
	wl_list_remove(&listener->link);
	free(screenshot);
}

static void handle_exit(void *data, int status)
{
	struct screenshot *screenshot = data;
	if (status != 0) {
		unlink(screenshot->path);
	}
	tell(screenshot, status == 0 ? NULL : CONTROL_PROGRAM " has failed, and the log says why");
	server_settle(screenshot->server);
	forget(&screenshot->loop_destroy, NULL);
}

void screenshot_save(struct server *server)
{
	struct screenshot *screenshot = calloc(1, sizeof(*screenshot));
	if (!screenshot) {
		return;
	}
	screenshot->server = server;
	screenshot->loop_destroy.notify = forget;
	wl_event_loop_add_destroy_listener(server->loop, &screenshot->loop_destroy);
	char program[PATH_MAX];
	char *argv[] = {
		executable_nearest(CONTROL_PROGRAM, program) ? program : CONTROL_PROGRAM,
		"screenshot",
		"--display",
		(char *)display_active(server->policy)->name,
		screenshot->path,
		NULL,
	};
	struct child_options options = {.argv = argv, .handler = handle_exit, .data = screenshot};
	if (!reserve(screenshot->path)) {
		tell(screenshot, strerror(errno));
		forget(&screenshot->loop_destroy, NULL);
	} else if (!launcher_spawn(server, &options)) {
		wlr_log_errno(WLR_ERROR, "Cannot run %s", argv[0]);
		handle_exit(screenshot, EXIT_FAILURE);
	}
}
