/*
 * libwayland has no call for this. Its event loop is an epoll descriptor, though, and the kernel
 * lists what that watches: a copy of each socket, and a cookie that has to be handed back.
 */
#include "compositor/clients/intake.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/stat.h>

static bool is_same_file(int a, int b)
{
	struct stat first, second;
	return fstat(a, &first) == 0 && fstat(b, &second) == 0 && first.st_dev == second.st_dev &&
	       first.st_ino == second.st_ino;
}

void intake_set(struct wl_client *client, bool reading)
{
	int epoll = wl_event_loop_get_fd(wl_display_get_event_loop(wl_client_get_display(client)));
	char path[40], line[200];
	snprintf(path, sizeof(path), "/proc/self/fdinfo/%d", epoll);
	FILE *watches = fopen(path, "re");
	if (!watches) {
		return;
	}
	while (fgets(line, sizeof(line), watches)) {
		const char *target = strstr(line, "tfd:"), *cookie = strstr(line, "data:");
		int fd = target && cookie ? (int)strtol(target + strlen("tfd:"), NULL, 10) : -1;
		if (fd >= 0 && is_same_file(fd, wl_client_get_fd(client))) {
			struct epoll_event event = {
				.events = reading ? EPOLLIN : 0,
				.data.u64 = strtoull(cookie + strlen("data:"), NULL, 16),
			};
			epoll_ctl(epoll, EPOLL_CTL_MOD, fd, &event);
			break;
		}
	}
	fclose(watches);
}
