#include "compositor/shell/icons.h"

#include <sys/mman.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/scene/task_list.h"
#include "fanlight-shell-v1-protocol.h"

struct icons {
	struct wl_resource *shell;
	bool waiting; /* for the shell to take the last one */
	uint32_t last; /* whose that was */
	struct hook hooks[2];
};

static void send_icon(struct icons *icons, struct view *task)
{
	static const struct view_icon none;
	const struct view_icon *icon = task->icon ? task->icon : &none;
	size_t size = sizeof(*icon->pixels) * icon->side * icon->side;
	int fd = memfd_create("icon", MFD_CLOEXEC);
	if (fd >= 0 && write(fd, icon->pixels, size) == (ssize_t)size) {
		fanlight_shell_v1_send_icon(icons->shell, task->task_id, icon->name, icon->side, fd);
		task->icon_due = false;
		icons->waiting = true;
		icons->last = task->task_id;
	} else {
		wlr_log_errno(WLR_ERROR, "Cannot pass a window's icon to the shell");
	}
	if (fd >= 0) {
		close(fd);
	}
}

/* The tasks take turns by their ids, which are counted on from the last and wrap around. */
static void find_next(struct view *task, void *data)
{
	struct view **next = data;
	uint32_t first = task->server->icons->last + 1;
	if (task->icon_due && (!*next || task->task_id - first < (*next)->task_id - first)) {
		*next = task;
	}
}

void icons_send_next(struct server *server)
{
	struct view *next = NULL;
	server->icons->waiting = false;
	task_list_for_each(server, find_next, &next);
	if (next && server->icons->shell) {
		send_icon(server->icons, next);
	}
}

static void note_forgotten(struct view *task, void *data)
{
	task->icon_due = task->icon;
}

void icons_set_shell(struct server *server, struct wl_resource *shell)
{
	server->icons->shell = shell;
	task_list_for_each(server, note_forgotten, NULL);
	icons_send_next(server);
}

static void handle_task(void *owner, void *data)
{
	struct icons *icons = owner;
	struct view *task = data;
	if (task->icon_due && icons->shell && !icons->waiting) {
		send_icon(icons, task);
	}
}

static void handle_task_removed(void *owner, void *task)
{
	note_forgotten(task, NULL);
}

bool icons_start(struct server *server)
{
	struct icons *icons = SERVER_ADD_PART(server, struct icons, NULL);
	if (icons) {
		server->icons = icons;
		HOOK(icons, &server->events.task, handle_task);
		HOOK(icons, &server->events.task_removed, handle_task_removed);
	}
	return icons;
}
